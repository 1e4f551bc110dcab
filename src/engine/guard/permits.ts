import { asObject, factsOf, idIn } from '../policy/facts';
import type { Model } from '../policy/model';
import type { Principal, Subject, Uses } from '../policy/principal';
import { couldReachAny } from '../policy/scope';
import { valuesAt, type Arguments } from './arguments';
import type { Can, FieldGuard } from './directives';

/** What one `@can` says of one subject. Both the shield rule and the pass in front of it ask here. */
export function permits(
  can: Can,
  principal: Principal,
  subject: Subject,
  uses?: Uses | null,
): boolean {
  if (!principal.admitted) return false;
  const { object, group } = subject;
  if (can.each) {
    const { model } = principal;
    const groupType = model.definition.group?.type ?? '';
    return !group || couldReachAny(principal, can.permission, factsOf(model, groupType, group));
  }
  if (can.self === 'ONLY' && !isOwn(can, principal, object)) return false;
  if (can.self === 'ALSO' && isOwn(can, principal, object)) return true;
  const facts = principal.factsToward(can.permission, subject);
  return principal.use(can.permission, facts, uses, can.orElse);
}

export function applies({ condition, type }: Can, { person }: Principal, args: Arguments): boolean {
  if (!condition) return true;
  const values = valuesAt(args, condition.argument);
  // An empty list of inputs gives no value, as an argument that is left out does.
  return (values.length > 0 ? values : [undefined]).some((value) =>
    condition.applies({ value, person, type }),
  );
}

/** The subject of a guard that names none: the object that has the field. */
export function parentSubject(model: Model, guard: FieldGuard, can: Can, parent: unknown): Subject {
  const object = guard.isRoot ? null : asObject(parent);
  if (!can.each) return { object, group: null, type: guard.type.name };
  const listsContent =
    guard.type.name === model.definition.group?.type && model.liesInGroup(can.row.resource);
  return { object: null, group: listsContent ? object : null };
}

export function isInTenant({ model, tenantId }: Principal, type: string, object: object): boolean {
  const property = model.propertiesOf(type).tenant;
  return property === undefined || idIn(object, property) === tenantId;
}

function isOwn(can: Can, principal: Principal, object: object | null): boolean {
  return (
    object !== null &&
    idIn(object, can.ownerProperty ?? '') === principal.id &&
    isInTenant(principal, '', object)
  );
}
