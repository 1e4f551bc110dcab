import type { Principal, Subject } from '../policy/principal';
import type { Can } from './directives';
import type { Engine } from './options';
import { isInTenant, type Arguments } from './permits';

/** Of the ids in one argument. */
export const MAX_IDS = 500;

export interface Call<Context> {
  engine: Engine<Context>;
  principal: Principal;
  args: Arguments;
  context: Context;
  isMutation: boolean;
}

/** One for each id given. Throws for an id that names nothing in the caller's tenant. */
export async function loadSubjects<Context>(can: Can, call: Call<Context>): Promise<Subject[]> {
  const { engine, principal, args } = call;
  const [groupId] = idsAt(args, can.group);
  const groupType = engine.model.definition.group?.type ?? '';
  const group = groupId === undefined ? null : await find(groupType, groupId, can.group, call);
  if (can.self === 'TARGET')
    return [{ object: await find(can.type, principal.id, undefined, call), group }];
  if (can.id === undefined) return [{ object: null, group }];

  const ids = idsAt(args, can.id);
  if (ids.length > MAX_IDS)
    throw engine.refusals.badInput(leafOf(can.id), `must be ${MAX_IDS} at most.`);
  const objects = await Promise.all(ids.map((id) => find(can.type, id, can.id, call)));
  return objects.map((object) => ({ object, group }));
}

async function find<Context>(
  type: string,
  id: string,
  path: string | undefined,
  { engine, principal, context, isMutation }: Call<Context>,
): Promise<object> {
  // What `id` names is what the mutation changes.
  const object = await (isMutation && path === 'id' && engine.lock
    ? engine.lock(type, id, context)
    : engine.loadOne(type, id, context));
  if (!object || !isInTenant(principal, type, object)) throw engine.refusals.notFound(leafOf(path));
  return object;
}

/** A path may lead through lists, as `edits.pageId` does for `edits: [Edit!]`. */
function idsAt(args: Arguments, path: string | undefined): string[] {
  if (path === undefined) return [];
  const values = path
    .split('.')
    .reduce<unknown[]>(
      (outer, name) => outer.map((value) => (value as Arguments | null)?.[name]).flat(Infinity),
      [args],
    );
  return values.filter((value) => value != null).map(String);
}

export const leafOf = (path = 'id') => path.slice(path.lastIndexOf('.') + 1);
