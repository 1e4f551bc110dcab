import {
  badInput,
  denial,
  factsToward,
  MAX_LIST_LENGTH,
  notFound,
  type Context,
  type Subject,
} from '../context';
import { tableOfType, users, workspaces, type NodeRow } from '../db';
import { namedType, type Can, type FieldGuard } from './directives';
import { applies, parentSubject, permits, readsArguments, type Arguments } from './permits';

const NO_SUBJECT: Subject = { object: null, workspace: null };

/** The body of a field's shield rule: true, or the first refusal. */
export async function decide(
  guard: FieldGuard,
  parent: unknown,
  args: Arguments,
  context: Context,
): Promise<true | Error> {
  if (wasAllowedBefore(guard, parent, args, context)) return true;
  const principal = context.caller?.principal;
  if (!principal?.admitted) return denial(context, 'TENANT_ACCESS', NO_SUBJECT);

  const cans = guard.cans.filter((can) => applies(can, principal, args));
  const byType = (can: Can) => can.when === 'ID_IS_OF_TYPE';
  if (guard.cans.some(byType) && !cans.some(byType)) return notFound('id');

  for (const can of cans) {
    const subjects = readsArguments(can)
      ? await loadSubjects(can, args, context)
      : [parentSubject(guard, can, parent)];
    for (const subject of subjects) {
      if (!permits(can, principal, subject) && !(await ownsAnyThere(can, subject, context))) {
        return can.self === 'ONLY' ? notFound('id') : denial(context, can.permission, subject);
      }
      if (context.executor.inTransaction) {
        const facts = factsToward(principal, can.permission, subject);
        context.transaction.adminColumns |= principal.adminColumnsNeeded(can.permission, facts);
        for (const row of [subject.object, subject.workspace]) {
          if (row) context.transaction.checked.set(row.id, row);
        }
      }
    }
  }
  return true;
}

/** Someone may still own what they made in a workspace under a role or matrix that is gone. */
async function ownsAnyThere(can: Can, { workspace }: Subject, context: Context): Promise<boolean> {
  const { principal, store, userId } = context;
  const table = tableOfType(namedType(can));
  if (!can.each || !workspace || !table) return false;
  if (!principal.allows(can.permission, principal.imagine(true, workspace.id))) return false;
  return context
    .batch(`places of own ${table.name}`, async (ids: readonly string[]) => {
      const owned = await store.countBy(table, 'workspaceId', {
        ownerId: userId,
        workspaceId: ids,
      });
      return ids.map((id) => owned.has(id));
    })
    .load(workspace.id);
}

/** A mutation's result shows its own fields under the rights from before it. Its pages do not. */
function wasAllowedBefore(
  guard: FieldGuard,
  parent: unknown,
  args: Arguments,
  { former }: Context,
): boolean {
  if (!former || former.result !== parent || guard.field.args.length > 0) return false;
  return guard.cans.every(
    (can) =>
      !readsArguments(can) &&
      (!applies(can, former.principal, args) ||
        permits(can, former.principal, parentSubject(guard, can, former.objectBefore))),
  );
}

/** One for each id given. Throws for an id that names nothing in the caller's tenant. */
async function loadSubjects(can: Can, args: Arguments, context: Context): Promise<Subject[]> {
  const [workspaceId] = idsAt(args, can.workspace);
  const workspace =
    workspaceId === undefined
      ? null
      : await context.get(workspaces, workspaceId, leafOf(can.workspace));
  if (can.self === 'TARGET')
    return [{ object: await context.get(users, context.userId), workspace }];
  if (can.id === undefined) return [{ object: null, workspace }];

  const field = leafOf(can.id);
  const table = tableOfType(namedType(can));
  const ids = idsAt(args, can.id);
  if (!table) throw notFound(field);
  if (ids.length > MAX_LIST_LENGTH) throw badInput(field, `takes ${MAX_LIST_LENGTH} ids at most.`);
  // What `id` names is what the mutation changes.
  const locks = can.id === 'id' && context.executor.inTransaction;
  const objects = await Promise.all(
    ids.map(async (id) => (locks ? context.lock(table, id) : context.load(table, id))),
  );
  if (!objects.every((object): object is NodeRow => object !== null)) throw notFound(field);
  return objects.map((object) => ({ object, workspace }));
}

function idsAt(args: Arguments, path: string | undefined): string[] {
  if (path === undefined) return [];
  const value = path
    .split('.')
    .reduce<unknown>((outer, name) => (outer as Arguments | null | undefined)?.[name], args);
  return [value ?? []].flat() as string[];
}

const leafOf = (path = '') => path.slice(path.lastIndexOf('.') + 1);
