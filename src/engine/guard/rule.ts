import { idIn, NO_GROUP } from '../policy/facts';
import type { Subject } from '../policy/principal';
import type { Arguments } from './arguments';
import { readsArguments, type Can, type FieldGuard } from './directives';
import type { Engine } from './options';
import { applies, parentSubject, permits } from './permits';
import { leafOf, loadSubjects, type Call } from './subjects';

export interface Question<Context> {
  guard: FieldGuard;
  parent: unknown;
  args: Arguments;
  context: Context;
  isMutation: boolean;
}

/** The body of a field's shield rule: true, or the first refusal. */
export async function decide<Context>(
  engine: Engine<Context>,
  question: Question<Context>,
): Promise<true | Error> {
  if (wasAllowedBefore(engine, question)) return true;
  const { guard, parent, args, context, isMutation } = question;
  const { model, refusals } = engine;
  const principal = engine.principalOf(context);
  if (!principal?.isActive) return refusals.unauthenticated();
  const { admission } = model.definition;
  if (admission !== undefined && !principal.admitted) {
    const subject = { object: null, group: null };
    return refusals.forbidden({ principal, permission: admission, subject }, context);
  }

  const cans = guard.cans.filter((can) => applies(can, principal, args));
  const unmet = guard.cans.find(
    ({ condition }) => condition?.isExhaustive && !cans.some((can) => can.condition === condition),
  );
  if (unmet) return refusals.notFound(leafOf(unmet.condition?.argument));

  const call = { engine, guard, principal, args, context, isMutation };
  const uses = engine.usesOf?.(context, principal);
  for (const can of cans) {
    const { permission } = can;
    const subjects = readsArguments(can)
      ? await loadSubjects(can, call)
      : [parentSubject(model, guard, can, parent)];
    for (const subject of subjects) {
      if (!permits(can, principal, subject, uses) && !(await ownsAnyThere(can, subject, call))) {
        if (can.self === 'ONLY') return refusals.notFound(leafOf(can.id));
        return refusals.forbidden({ principal, permission, subject, argument: can.id }, context);
      }
      if (isMutation) engine.onAllowed?.(permission, subject, context);
    }
  }
  return true;
}

/** Someone may still own what they made in a group under a role or matrix that is gone. */
async function ownsAnyThere<Context>(
  can: Can,
  { group }: Subject,
  { engine, principal, context }: Call<Context>,
): Promise<boolean> {
  if (!can.each || !group || !engine.ownsAnyIn) return false;
  const groupId = idIn(group, 'id') ?? NO_GROUP;
  if (!principal.allows(can.permission, principal.sampleFacts(true, groupId))) return false;
  return engine.ownsAnyIn(can.type, groupId, context);
}

/** A mutation's result shows its own fields under the rights from before it. Its pages do not. */
function wasAllowedBefore<Context>(
  engine: Engine<Context>,
  { guard, parent, args, context }: Question<Context>,
): boolean {
  const former = engine.formerRights?.(context);
  if (!former || former.result !== parent || guard.field.args.length > 0) return false;
  const { principal, objectBefore } = former;
  const uses = engine.usesOf?.(context, principal);
  return guard.cans.every(
    (can) =>
      !readsArguments(can) &&
      (!applies(can, principal, args) ||
        permits(can, principal, parentSubject(engine.model, guard, can, objectBefore), uses)),
  );
}
