import { listed } from '../engine';
import type { Permission } from '../generated/resolvers';
import { MODEL } from './scene';

/** "Case.edit and every Plan row". */
export function namePermissions(permissions: readonly Permission[]): string {
  return listed(
    MODEL.resources.flatMap((resource) => {
      const rows = MODEL.rows.filter((row) => row.resource === resource);
      const named = rows.filter((row) => permissions.includes(row.permission));
      return named.length === rows.length ? `every ${resource} row` : named.map((row) => row.label);
    }),
  );
}

/** A step with the permissions that allow it, which are the cells to change. */
export function step(text: string, permissions: readonly Permission[]): string {
  return `${text} (${permissions.map((permission) => MODEL.row(permission).label).join(', ')})`;
}

export function sentence(steps: readonly string[]): string {
  const text = steps.join(', then ');
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}
