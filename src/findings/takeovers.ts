import { CATALOG } from '../features';
import type { Permission } from '../generated/resolvers';
import { singularOf, typeOf } from '../resources';
import { mayName, REVOKE_ACCESS, type Move } from './moves';
import { MODEL } from './scene';

/** The moves that make an account the owner of somebody else's object. */
export function takeoversOf(type: string | null): Move[] {
  const resource = CATALOG.resources.find(({ table }) => typeOf(table) === type);
  // A workspace changes hands by moves that also change roles.
  if (!resource?.passesTo || type === null || type === 'Workspace') return [];
  const noun = singularOf(resource.table);
  const edit = MODEL.permissionOf(type, 'edit');
  const handOver = edit ? [handingOver(noun, edit, MODEL.liesInGroup(type))] : [];
  if (resource.passesTo === 'nobody') return handOver;
  if (resource.passesTo === 'successor') return [...handOver, succession(noun)];
  return [
    ...handOver,
    inheritance(`remove the ${noun}'s owner from the workspace`, REVOKE_ACCESS),
    inheritance(`disable the ${noun}'s owner`, ['USER_DISABLE']),
  ];
}

function handingOver(noun: string, edit: Permission, needsRole: boolean): Move {
  return {
    text: `hand the ${noun} to {}`,
    permissions: [edit],
    isOpen: (actor, target) =>
      actor.may(edit) &&
      mayName(actor, target) &&
      (!needsRole || target.roles.here !== null || target.roles.own?.isHere === true),
  };
}

function succession(noun: string): Move {
  return {
    text: `disable the ${noun}'s owner with {} as successor`,
    permissions: ['USER_DISABLE'],
    isOpen: (actor) => actor.may('USER_DISABLE'),
  };
}

function inheritance(cause: string, permissions: Permission[]): Move {
  return {
    text: `${cause}, which passes it to {} as the workspace's owner`,
    permissions,
    isOpen: (actor, target) =>
      target.scene.workspaceOwner === target.account && actor.mayAll(permissions),
  };
}
