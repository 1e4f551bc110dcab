import { factsToward, type Subject } from '../context';
import { typeOfId, type NodeRow } from '../db';
import { couldReachAny, factsOf, liesInWorkspace, ROW, type Principal } from '../policy';
import { namedType, type Can, type FieldGuard } from './directives';

export type Arguments = Record<string, unknown>;

/** What one `@can` says of one subject. Both the shield rule and the pass in front of it ask here. */
export function permits(can: Can, principal: Principal, subject: Subject): boolean {
  if (!principal.admitted) return false;
  const { object, workspace } = subject;
  if (can.each) {
    return !workspace || couldReachAny(principal, can.permission, factsOf('Workspace', workspace));
  }
  if (can.self === 'ONLY' && object?.ownerId !== principal.person.id) return false;
  if (can.self === 'ALSO' && object?.id === principal.person.id) return true;
  const facts = factsToward(principal, can.permission, subject);
  return (
    principal.allows(can.permission, facts) ||
    (can.orElse !== undefined && principal.allows(can.orElse, facts))
  );
}

export function applies(can: Can, principal: Principal, args: Arguments): boolean {
  switch (can.when) {
    case undefined:
      return true;
    case 'ID_IS_OF_TYPE':
      return typeOfId(args.id as string) === namedType(can);
    case 'INACTIVE_USERS_ASKED':
      return ((args.status ?? []) as string[]).some((status) => status !== 'ACTIVE');
    case 'ANOTHER_USER_ASKED':
      return (args.userId ?? principal.person.id) !== principal.person.id;
  }
}

export const readsArguments = (can: Can): boolean =>
  can.id !== undefined || can.workspace !== undefined || can.self === 'TARGET';

/** The subject of a guard that names none: the object that has the field. */
export function parentSubject(guard: FieldGuard, can: Can, parent: unknown): Subject {
  const object = guard.isRoot ? null : (parent as NodeRow);
  if (!can.each) return { object, workspace: null };
  const listsContent =
    guard.type.name === 'Workspace' && liesInWorkspace(ROW[can.permission].resource);
  return { object: null, workspace: listsContent ? object : null };
}
