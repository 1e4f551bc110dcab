import { argumentAt } from './arguments';
import type { Can, FieldGuard } from './directives';

/** Whether a request can avoid the guard, by leaving out an id or not meeting a condition. */
export function isOptional({ field }: FieldGuard, can: Can): boolean {
  if (can.when !== undefined && !can.condition?.isExhaustive) return true;
  return can.id !== undefined && argumentAt(field, can.id)?.isRequired === false;
}

/** An `each` looks only at what comes back, and by then a mutation has run. */
export function restsOnEach(guard: FieldGuard): boolean {
  const namesGroup = (can: Can) =>
    can.group !== undefined && argumentAt(guard.field, can.group)?.isRequired;
  const asksFirst = (can: Can) =>
    can.each
      ? can.when === undefined && !can.hasDetails && namesGroup(can)
      : !isOptional(guard, can);
  return guard.cans.some((can) => can.each) && !guard.cans.some(asksFirst);
}
