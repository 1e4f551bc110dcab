import {
  ACTIVE_GLOBAL_ADMINS,
  changesBetween,
  followsServer,
  Forbidden,
  OPERATOR_PERMISSIONS,
  permissionInWords,
  readPeople,
  storeVersion,
  tenants,
  users,
  type Context,
  type Matrix,
} from '../../access';
import { digestOf, Principal } from '../../engine';
import type { CellChange, Permission } from '../../generated/resolvers';
import { cleanReason, conflict, trim } from '../../platform';
import { readBatches } from '../../platform/db';
import { say, sentenceOf, type Sentence } from '../../words';
import { withChanges } from './cells';

// What a tenant's own people may do to its matrix. The operator's commands are not held to these rules.

export async function assertNotReserved(context: Context, permission: Permission): Promise<void> {
  if (!OPERATOR_PERMISSIONS.includes(permission)) return;
  const { principal: actor } = context;
  const message = say('OPERATORS_ROW', {
    permission: permissionInWords(actor.model.row(permission)),
  });
  const target = await context.load(tenants, actor.tenantId);
  throw new Forbidden(message, 'TENANT_EDIT_MATRIX', { actor, target, workspaceId: null });
}

/** The caller's matrix with the changes, and those of them that do change a cell. */
export async function proposed(context: Context, changes: readonly CellChange[]) {
  const { model, matrix: before } = context.principal;
  const after = withChanges(model, before, changes);
  const cells = changesBetween(model, before, after);
  for (const { permission } of cells) await assertNotReserved(context, permission);
  return { before, after, cells };
}

/** Why the tenant could not recover from this matrix by itself, or null if it could. */
export async function lockOutUnder(
  { principal, store }: Context,
  matrix: Matrix,
): Promise<Sentence | null> {
  const under = (person: typeof principal.person) => new Principal(principal.model, matrix, person);
  const maker = under(principal.person);
  if (!maker.allows('TENANT_EDIT_MATRIX', maker.tenant)) return sentenceOf('CHANGE_LOCKS_YOU_OUT');
  for await (const admins of readBatches(store, users, { where: ACTIVE_GLOBAL_ADMINS })) {
    const ids = admins.map(({ id }) => id);
    const people = await readPeople(store, ids);
    if (people.some((person) => under(person).admitted)) return null;
  }
  return sentenceOf('CHANGE_LOCKS_ADMINS_OUT');
}

export async function changeMatrix(
  tx: Context,
  input: { changes: readonly CellChange[]; expectedDigest: string; reason: string },
): Promise<Matrix> {
  const reason = cleanReason(tx.services.settings, input.reason, 'the matrix changes');
  const { model, matrix } = tx.principal;
  if (trim(input.expectedDigest).toLowerCase() !== digestOf(model, matrix))
    throw conflict('STALE_MATRIX');
  const { after, cells } = await proposed(tx, input.changes);
  if (cells.length === 0) return matrix;
  const lockOut = await lockOutUnder(tx, after);
  if (lockOut !== null) throw conflict(lockOut);
  const follows = cells.every(({ role }) => role) && (await followsServer(tx));
  await storeVersion(tx, after, { reason, followsServer: follows });
  return after;
}
