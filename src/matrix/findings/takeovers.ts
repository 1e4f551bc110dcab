import { liesInWorkspace, permissionOf, type Permission, type Resource } from '../../policy';
import { mayName, REVOKE_ACCESS, type Move } from './moves';

/** The moves that make an account the owner of somebody else's object. */
export function takeoversOf(resource: Resource): Move[] {
  if (resource === 'Tenant' || resource === 'Workspace' || resource === 'User') return [];
  const noun = resource === 'NotificationReceiver' ? 'receiver' : resource.toLowerCase();
  const edit = permissionOf(resource, 'edit');
  const handOver: Move = {
    text: `hand the ${noun} to {}`,
    rows: [edit],
    isOpen: (actor, target) =>
      actor.may(edit) &&
      mayName(actor, target) &&
      (!liesInWorkspace(resource) || target.roles.here !== null),
  };
  // A disabled user's receivers pass to nobody.
  if (resource === 'NotificationReceiver') return [handOver];
  if (resource === 'Case') return [handOver, SUCCESSION];
  return [
    handOver,
    inheritance(`remove the ${noun}'s owner from the workspace`, REVOKE_ACCESS),
    inheritance(`disable the ${noun}'s owner`, ['USER_DISABLE']),
  ];
}

const SUCCESSION: Move = {
  text: "disable the case's owner with {} as successor",
  rows: ['USER_DISABLE'],
  isOpen: (actor) => actor.may('USER_DISABLE'),
};

function inheritance(cause: string, rows: Permission[]): Move {
  return {
    text: `${cause}, which passes it to {} as the workspace's owner`,
    rows,
    isOpen: (actor, target) => target.scene.workspaceOwner === target.account && actor.mayAll(rows),
  };
}
