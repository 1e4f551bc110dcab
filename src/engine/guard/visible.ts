import type { Principal } from '../policy/principal';
import { readsArguments, type Can, type FieldGuard } from './directives';
import { parentSubject, permits } from './permits';

/** Whether the caller may see any field of the object. Else it would tell only that it exists. */
export function showsAnyField(
  guards: FieldGuard[],
  principal: Principal | null,
  type: string,
  object: unknown,
): boolean {
  const passes = (guard: FieldGuard, can: Can) =>
    principal !== null &&
    (readsArguments(can) ||
      can.when !== undefined ||
      permits(can, principal, parentSubject(principal.model, guard, can, object)));
  return guards.some(
    (guard) => guard.type.name === type && guard.cans.every((can) => passes(guard, can)),
  );
}
