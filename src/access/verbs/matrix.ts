import { digestOf, isFreeName, modelOf, withRolesOf } from '../../engine';
import { ApiError, badInput } from '../../platform';
import { newId, sql, TRUE } from '../../platform/db';
import { say } from '../../words';
import type { AuditTarget, Cause } from '../audit';
import { EVERYONE } from '../changes';
import { authorizeActor, type Need } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertLastingRight, endOfActorsRight } from '../laws/ends';
import type { Matrix, Model } from '../policy';
import { tenants } from '../tables/people';
import { matrixVersions, type MatrixVersionRow } from '../tables/records';
import { roles, type RoleRow } from '../tables/roles';
import { cellsAsJson, changesBetween, latestVersion, matrixInForce } from '../tenant-matrix';
import { LASTING } from '../terms';

const EDITING: Need[] = [['TENANT_EDIT_MATRIX', { object: null, group: null }]];
const MAX_ROLES = 20;
const ROLE_KEY = /^[a-z][a-z0-9_]{0,39}$/;
// The API and the exports call the built-in roles of a workspace so.
const TAKEN_KEYS = ['admin', 'member'];

/** An allowed cell has no end, so it takes a right that has none. */
export const mayAllowCells = async (context: Context) =>
  (await endOfActorsRight(context, EDITING)) === LASTING;

interface Signature {
  reason: string;
  operator?: string | null;
  /** Set if the built-in columns are to be the server's, now and whenever those change. */
  followsServer?: boolean;
  /** The own roles that the matrix may add, if more is known of them than their columns. */
  described?: readonly Pick<RoleRow, 'key' | 'name'>[];
}

/** What `storeVersion` would put in force. An own role without a column in `wanted` keeps its cells. */
export function resultOf(
  { services: { catalog, matrix: servers } }: Context,
  before: Matrix,
  wanted: Matrix | null,
  follows = false,
): Matrix {
  const complete = withRolesOf(catalog.model, wanted ?? servers, before);
  const after = follows ? withRolesOf(catalog.model, servers, complete) : complete;
  const model = modelOf(catalog.model, after);
  const keys = model.columnsIn(model.extraBits);
  assertRoomFor(keys.length);
  for (const key of keys) assertRoleKey(catalog.model, key);
  return after;
}

/** Puts a matrix in force for the tenant, and makes the roles that are new in it. Null is the server's. */
export async function storeVersion(
  tx: Context,
  wanted: Matrix | null,
  { described = [], ...signature }: Signature,
): Promise<MatrixVersionRow> {
  const follows = signature.followsServer ?? wanted === null;
  const after = resultOf(tx, await matrixInForce(tx), wanted, follows);
  const { extraRoles = {} } = modelOf(tx.services.catalog.model, after).definition;
  const known = await allRoles(tx);
  for (const [key, scope] of Object.entries(extraRoles)) {
    if (known.some((role) => role.key === key)) continue;
    const name = described.find((role) => role.key === key)?.name ?? nameFrom(key);
    const fields = {
      key,
      name,
      description: null,
      scope: scope === 'tenant' ? 'TENANT' : 'WORKSPACE',
    } as const;
    await insertRole(tx, fields, { ownAction: 'createRole', reason: signature.reason });
  }
  return putInForce(tx, after, { ...signature, followsServer: follows });
}

const nameFrom = (key: string) =>
  key.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());

export type RoleFields = Pick<RoleRow, 'key' | 'name' | 'description' | 'scope'>;

export const allRoles = ({ store }: Context) => store.select(roles, TRUE, { orderBy: sql`seq` });

export function insertRole(tx: Context, fields: RoleFields, event: Cause): Promise<RoleRow> {
  const row = { id: newId(roles), createdAt: tx.services.now(), ...fields };
  return openDoor(tx, { target: row, event }).store.insert(roles, row);
}

export function assertRoleKey(model: Model, key: string): void {
  if (!ROLE_KEY.test(key)) throw badInput('key', 'BAD_ROLE_KEY');
  if (TAKEN_KEYS.includes(key) || !isFreeName(model, key))
    throw badInput('key', say('RESERVED_ROLE_KEY', { key }));
}

export function assertRoomFor(count: number): void {
  if (count > MAX_ROLES)
    throw new ApiError('LIMIT_EXCEEDED', say('TOO_MANY_ROLES', { max: MAX_ROLES }), {
      limit: 'MAX_ROLES',
      max: MAX_ROLES,
    });
}

/** `after` has a column for each of the tenant's roles. The event is about `target`, or else the tenant. */
export async function putInForce(
  tx: Context,
  after: Matrix,
  { reason, operator = null, followsServer: follows }: Signature,
  target?: AuditTarget,
): Promise<MatrixVersionRow> {
  const { model } = tx.services.catalog;
  const before = await matrixInForce(tx);
  const changes = changesBetween(model, before, after);
  await authorizeActor(tx, EDITING);
  if (changes.some(({ allowed }) => allowed))
    await assertLastingRight(tx, EDITING, 'ALLOWED_CELL_OUTLASTS');
  const number = ((await latestVersion(tx))?.number ?? 0) + 1;
  const digest = digestOf(model, after);
  const own = (await allRoles(tx)).map(({ id, key, name, scope }) => ({ id, key, name, scope }));
  const { store } = openDoor(tx, {
    target: target ?? (await tx.store.first(tenants, TRUE)) ?? null,
    event: {
      reason,
      before: { matrixDigest: digestOf(model, before) },
      after: { matrixDigest: digest, matrixVersion: number },
      changedFields: changes.map(({ permission }) => model.row(permission).label),
    },
    concerns: [EVERYONE],
  });
  const version = await store.insert(matrixVersions, {
    ...{ id: newId(matrixVersions), number, digest, operator, reason },
    createdAt: tx.services.now(),
    actorId: tx.actor?.id ?? null,
    followsServer: follows ? 1 : 0,
    cellsJson: cellsAsJson(model, after),
    rolesJson: own.length > 0 ? JSON.stringify(own) : null,
    changesJson: JSON.stringify(changes),
  });
  await store.update(tenants, TRUE, {
    matrixVersionId: follows && own.length === 0 ? null : version.id,
  });
  return version;
}
