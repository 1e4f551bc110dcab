import { LRUCache } from 'lru-cache';
import { buildMatrix, cellAllows, Principal as AnyPrincipal } from '../engine';
import type { CellChange, MatrixColumn, Permission } from '../generated/resolvers';
import { sql, Store, TRUE, type Executor } from '../platform/db';
import type { Context } from './context';
import type { StoredPerson } from './people';
import type { Matrix, Model, Principal } from './policy';
import type { Services } from './services';
import { tenants } from './tables/people';
import { matrixVersions } from './tables/records';

// A version never changes and its id is never used again, so nothing here can be out of date.
const byVersionId = new LRUCache<string, Matrix>({ max: 5000 });

/** By name and not by position, so that a release may add rows and columns. */
export function cellsAsJson(model: Model, matrix: Matrix): string {
  const rows = model.rows.map(({ permission }) => [
    permission,
    model.columnsIn(matrix[permission]),
  ]);
  return JSON.stringify(Object.fromEntries(rows));
}

export function matrixFromJson(model: Model, json: string): Matrix {
  const cells = JSON.parse(json) as Partial<Record<string, string[]>>;
  return buildMatrix(
    model,
    ({ permission }, column) => cells[permission]?.includes(column) === true,
  );
}

async function matrixOf(
  { catalog, matrix }: Services,
  executor: Executor,
  tenantId: string,
  versionId: string | null,
): Promise<Matrix> {
  if (versionId === null) return matrix;
  const known = byVersionId.get(versionId);
  if (known) return known;
  const [version] = await new Store(executor, tenantId).byIds(matrixVersions, [versionId]);
  if (!version) throw new Error(`The matrix version ${versionId} is not in the database.`);
  const own = matrixFromJson(catalog.model, version.cellsJson);
  // A transaction may have stored the version itself, and may yet roll back.
  if (!executor.inTransaction) byVersionId.set(versionId, own);
  return own;
}

/** A user under the matrix that was in force for their tenant when they were read. */
export async function principalFor(
  { services, executor }: Pick<Context, 'services' | 'executor'>,
  person: StoredPerson,
): Promise<Principal> {
  const matrix = await matrixOf(services, executor, person.tenantId, person.matrixVersionId);
  return new AnyPrincipal(services.catalog.model, matrix, person);
}

/** The matrix of the context's tenant, as it is now. */
export async function matrixInForce({ services, executor, store }: Context): Promise<Matrix> {
  const tenant = await store.first(tenants, TRUE);
  if (!tenant) throw new Error('The tenant no longer exists.');
  return matrixOf(services, executor, tenant.id, tenant.matrixVersionId);
}

/** The command line does what these guard, and it alone can change their cells. */
export const OPERATOR_PERMISSIONS: Permission[] = [
  'TENANT_CREATE',
  'TENANT_DELETE',
  'TENANT_EDIT_MATRIX',
];

export const asEnum = (column: string) => column.toUpperCase() as MatrixColumn;

/** The cells of `after` that differ from `before`, in the order of the matrix. */
export function changesBetween(model: Model, before: Matrix, after: Matrix): CellChange[] {
  return model.rows.flatMap(({ permission }) =>
    model.columnsIn(before[permission] ^ after[permission]).map((column) => ({
      permission,
      column: asEnum(column),
      allowed: cellAllows(model, after, permission, column),
    })),
  );
}

export const latestVersion = ({ store }: Context) =>
  store.first(matrixVersions, TRUE, { orderBy: sql`number DESC` });
