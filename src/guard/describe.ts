import type { Bindings } from '../context';
import { ROW, ROWS, whoHas, type Matrix, type Permission } from '../policy';
import { namedType, type Can, type FieldGuard } from './directives';

/** Ends each field's description with what it needs and who has that. */
export function describeGuards(guards: FieldGuard[], matrix: Matrix): void {
  for (const { field, cans, publicReason } of guards) {
    const needs =
      publicReason === undefined
        ? cans.map((can) => sentence(can, matrix)).join(' ')
        : `Public: needs no permission. ${publicReason}`;
    field.description = [field.description, needs].filter(Boolean).join('\n\n');
  }
}

export function bindingsOf(guards: FieldGuard[]): Bindings {
  const coordinatesOf = (permission: Permission) =>
    guards
      .filter(({ cans }) => cans.some((can) => can.permission === permission))
      .map(({ coordinate }) => coordinate)
      .sort();
  const each = new Map<string, [Permission, ...Permission[]]>();
  for (const { coordinate, cans } of guards) {
    const [first, ...rest] = cans.filter((can) => can.each).map((can) => can.permission);
    if (first) each.set(coordinate, [first, ...rest]);
  }
  const fields = Object.fromEntries(
    ROWS.map(({ permission }) => [permission, coordinatesOf(permission)]),
  );
  return { fields: fields as Bindings['fields'], each };
}

function sentence(can: Can, matrix: Matrix): string {
  const { permission } = can;
  return `${opening(can)} ${ROW[permission].label} (\`${permission}\`), allowed for ${whoHas(matrix, permission)}.`;
}

function opening(can: Can): string {
  if (can.when === 'ID_IS_OF_TYPE') return `An id of type ${namedType(can)} needs`;
  if (can.when === 'INACTIVE_USERS_ASKED') return 'Any status but ACTIVE needs';
  if (can.when === 'ANOTHER_USER_ASKED' || can.self === 'ALSO') return 'For another user, needs';
  if (can.self === 'TARGET') return 'Toward oneself, needs';
  if (can.each) return 'Each object given needs';
  if (can.orElse) return `Needs ${ROW[can.orElse].label} or`;
  return can.id === undefined || can.id === 'id' ? 'Needs' : `\`${can.id}\` needs`;
}
