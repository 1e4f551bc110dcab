import { CATALOG } from '../features';
import type { Permission } from '../generated/resolvers';
import { singularOf, typeOf } from '../resources';
import { say, type Sentence } from '../words';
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
    inheritance(say('REMOVE_OWNER', { type: noun }), REVOKE_ACCESS),
    inheritance(say('DISABLE_OWNER', { type: noun }), ['USER_DISABLE']),
  ];
}

function handingOver(noun: string, edit: Permission, needsRole: boolean): Move {
  return {
    text: say('HAND_OVER', { type: noun }),
    permissions: [edit],
    isOpen: (actor, target) =>
      actor.may(edit) &&
      mayName(actor, target) &&
      (!needsRole || target.roles.here !== null || target.roles.own?.isHere === true),
  };
}

function succession(noun: string): Move {
  return {
    text: say('SUCCEED_OWNER', { type: noun }),
    permissions: ['USER_DISABLE'],
    isOpen: (actor) => actor.may('USER_DISABLE'),
  };
}

function inheritance(cause: Sentence, permissions: Permission[]): Move {
  return {
    text: say('INHERIT', { cause }),
    permissions,
    isOpen: (actor, target) =>
      target.scene.workspaceOwner === target.account && actor.mayAll(permissions),
  };
}
