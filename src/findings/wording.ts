import { permissionInWords, type MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { inEnglish, say, sentenceOf, worded, type Sayable, type Sentence } from '../words';
import { MODEL } from './scene';

export const namePermission = (permission: Permission) => permissionInWords(MODEL.row(permission));

/** "Case.edit and every Plan row". */
export function namePermissions(permissions: readonly Permission[]): Sentence[] {
  return MODEL.resources.flatMap((resource) => {
    const rows = MODEL.rows.filter((row) => row.resource === resource);
    const named = rows.filter((row) => permissions.includes(row.permission));
    return named.length === rows.length
      ? say('EVERY_ROW', { resource })
      : named.map(permissionInWords);
  });
}

/** A step with the permissions that allow it, which are the cells to change. */
export const step = (move: Sayable, permissions: readonly Permission[]) =>
  say('STEP', { move: sentenceOf(move), permissions: permissions.map(namePermission) });

export const way = (steps: readonly Sentence[]) => say('WAY', { steps });

export function finding(
  kind: MatrixFinding['kind'],
  permissions: Permission[],
  said: Sayable,
  waySentences: Sentence[] = [],
): MatrixFinding {
  return { kind, permissions, ...worded(said), waySentences, ways: waySentences.map(inEnglish) };
}
