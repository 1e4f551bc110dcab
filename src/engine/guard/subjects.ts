import { idOf } from '../policy/facts';
import type { Principal, Subject } from '../policy/principal';
import { argumentAt, valuesAt, type Arguments } from './arguments';
import type { Can, FieldGuard } from './directives';
import type { Engine } from './options';
import { isInTenant } from './permits';

/** Of the ids in one argument. */
export const MAX_IDS = 500;

export interface Call<Context> {
  engine: Engine<Context>;
  guard: FieldGuard;
  principal: Principal;
  args: Arguments;
  context: Context;
  isMutation: boolean;
}

/** One for each id given. Throws for an id that names nothing in the caller's tenant. */
export async function loadSubjects<Context>(can: Can, call: Call<Context>): Promise<Subject[]> {
  const { engine, principal } = call;
  const [groupId] = idsAt(can.group, call);
  const groupType = engine.model.definition.group?.type ?? '';
  const group = groupId === undefined ? null : await find(groupType, groupId, can.group, call);
  if (can.self === 'TARGET')
    return [{ object: await find(can.type, principal.id, undefined, call), group }];
  if (can.id === undefined) return [{ object: null, group }];

  const ids = idsAt(can.id, call);
  if (ids.length > MAX_IDS)
    throw engine.refusals.badInput(leafOf(can.id), `must be ${MAX_IDS} at most.`);
  const objects = await Promise.all(ids.map((id) => find(can.type, id, can.id, call)));
  return objects.map((object) => ({ object, group }));
}

/** The object for an id as a caller writes it. */
export async function loadNamed<Context>(
  engine: Engine<Context>,
  type: string,
  written: string,
  context: Context,
): Promise<object | undefined> {
  const id = decoded(engine, type, written);
  return id == null ? undefined : engine.loadOne(type, id, context);
}

function decoded<Context>({ decodeId }: Engine<Context>, type: string, written: string) {
  if (!decodeId) return written;
  const named = decodeId(written, type);
  return named?.type === type ? idOf(named.id) : null;
}

/** Without a `path`, the id is the caller's own, which is not encoded. */
async function find<Context>(
  type: string,
  written: string,
  path: string | undefined,
  { engine, principal, context, isMutation }: Call<Context>,
): Promise<object> {
  const id = path === undefined ? written : decoded(engine, type, written);
  if (id == null) throw engine.refusals.notFound(leafOf(path));
  // What `id` names is what the mutation changes.
  const object = await (isMutation && path === 'id' && engine.lock
    ? engine.lock(type, id, context)
    : engine.loadOne(type, id, context));
  if (!object || !isInTenant(principal, type, object)) throw engine.refusals.notFound(leafOf(path));
  return object;
}

function idsAt<Context>(
  path: string | undefined,
  { engine, guard, args }: Call<Context>,
): string[] {
  if (path === undefined) return [];
  const values = valuesAt(args, path).flat(argumentAt(guard.field, path)?.listDepth ?? 0);
  // A scalar such as JSON can hold a list where the schema promises one id.
  if (values.some(Array.isArray)) throw engine.refusals.notFound(leafOf(path));
  return values.filter((value) => value != null).map(String);
}

export const leafOf = (path = 'id') => path.slice(path.lastIndexOf('.') + 1);
