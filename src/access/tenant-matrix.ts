import { LRUCache } from 'lru-cache';
import {
  buildMatrix,
  diffMatrices,
  inheritedCell,
  modelOf,
  Principal as AnyPrincipal,
  withRolesOf,
  type Row,
} from '../engine';
import type { MatrixColumn, Permission } from '../generated/resolvers';
import { sql, Store, TRUE, type Executor } from '../platform/db';
import type { Context } from './context';
import type { StoredPerson } from './people';
import type { Matrix, Model, Principal } from './policy';
import type { Services } from './services';
import { tenants } from './tables/people';
import { matrixVersions, type MatrixVersionRow } from './tables/records';
import type { RoleRow } from './tables/roles';

// A version never changes and its id is never used again. One that follows the server's matrix is
// kept with the matrix that it was put together from.
const byVersionId = new LRUCache<string, { matrix: Matrix; follows: Matrix | null }>({ max: 5000 });

export type VersionedRole = Pick<RoleRow, 'id' | 'key' | 'name' | 'scope'>;

/** The model with a column for each of these roles. */
export const modelWith = (model: Model, roles: readonly Pick<RoleRow, 'key' | 'scope'>[]): Model =>
  model.withExtraRoles(
    Object.fromEntries(
      roles.map(({ key, scope }) => [key, scope === 'TENANT' ? 'tenant' : 'group']),
    ),
  );

/** By name and not by position, so that a release may add rows and columns. */
export function cellsAsJson(given: Model, matrix: Matrix): string {
  const model = modelOf(given, matrix);
  const rows = model.rows.map(({ permission }) => [
    permission,
    model.columnsIn(matrix[permission]),
  ]);
  return JSON.stringify(Object.fromEntries(rows));
}

export const rolesOfVersion = ({ rolesJson }: Pick<MatrixVersionRow, 'rolesJson'>) =>
  JSON.parse(rolesJson ?? '[]') as VersionedRole[];

/** The cells as they were when the version was stored. */
export function matrixOfVersion(
  given: Model,
  version: Pick<MatrixVersionRow, 'cellsJson' | 'rolesJson'>,
): Matrix {
  const model = modelWith(given, rolesOfVersion(version));
  const cells = JSON.parse(version.cellsJson) as Partial<Record<string, string[]>>;
  const allows = (row: Row<Permission>, column: string): boolean =>
    cells[row.permission]?.includes(column) ??
    inheritedCell(model, row, column, (source) => allows(source, column)) === true;
  return buildMatrix(model, allows);
}

const rolesByMatrix = new WeakMap<Matrix, VersionedRole[]>();

/** The own roles in the matrix of a tenant, as `matrixOf` gives it. */
export const rolesInMatrix = (matrix: Matrix) => rolesByMatrix.get(matrix) ?? [];

/** A column's name for storing: an own role goes by its id, since its key can be used again. */
export const lastingNameOf = (matrix: Matrix, column: string) =>
  rolesInMatrix(matrix).find(({ key }) => key === column)?.id ?? column;

export async function matrixOf(
  { catalog, matrix: servers }: Pick<Services, 'catalog' | 'matrix'>,
  executor: Executor,
  tenantId: string,
  versionId: string | null,
): Promise<Matrix> {
  if (versionId === null) return servers;
  const known = byVersionId.get(versionId);
  if (known && (known.follows ?? servers) === servers) return known.matrix;
  const [version] = await new Store(executor, tenantId).byIds(matrixVersions, [versionId]);
  if (!version) throw new Error(`The matrix version ${versionId} is not in the database.`);
  const stored = matrixOfVersion(catalog.model, version);
  const follows = version.followsServer ? servers : null;
  const matrix = follows ? withRolesOf(catalog.model, follows, stored) : stored;
  if (matrix !== servers) rolesByMatrix.set(matrix, rolesOfVersion(version));
  // A transaction may have stored the version itself, and may yet roll back.
  if (!executor.inTransaction) byVersionId.set(versionId, { matrix, follows });
  return matrix;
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

/** The API's names for the built-in columns in a set. */
export const builtInColumns = (model: Model, columns: readonly string[]) =>
  columns.filter((column) => (model.base ?? model).columns.includes(column)).map(asEnum);

/** A cell with its new value. It has a built-in `column`, or else the key of an own `role`. */
export interface CellValue {
  permission: Permission;
  column?: MatrixColumn | null;
  role?: string | null;
  allowed: boolean;
}

/** The cells of `after` that differ from `before`, in the order of the matrix. */
export function changesBetween(model: Model, before: Matrix, after: Matrix): CellValue[] {
  return diffMatrices(model, before, after).flatMap(({ permission, cells }) =>
    cells.map(({ column: name, to }) => {
      const [column] = builtInColumns(model, [name]);
      const place = column ? { column } : { role: name };
      return { permission: permission as Permission, ...place, allowed: to === 'allow' };
    }),
  );
}

/** Whether the tenant's built-in columns are the server's. */
export const followsServer = async (context: Context) =>
  (await latestVersion(context))?.followsServer !== 0;

export const latestVersion = ({ store }: Context) =>
  store.first(matrixVersions, TRUE, { orderBy: sql`number DESC` });
