import {
  audit,
  badInput,
  cellsAsJson,
  matrixInForce,
  noteAccessChangeForAll,
  type Context,
  type Matrix,
  type Model,
} from '../../context';
import { matrixVersions, newId, sql, tenants, TRUE, type MatrixVersionRow } from '../../db';
import { buildMatrix, cellAllows, digestOf } from '../../engine';
import type { CellChange, MatrixColumn, Permission } from '../../generated/resolvers';
import { cleanText, showsNothing, trim } from '../../input/text';
import { wholeJson } from '../../resources/long-text';

/** The command line does what these guard, and it alone can change their cells. */
export const OPERATOR_ROWS: Permission[] = ['TENANT_CREATE', 'TENANT_DELETE', 'TENANT_EDIT_MATRIX'];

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

export function withChanges(model: Model, matrix: Matrix, changes: readonly CellChange[]): Matrix {
  const wanted = new Map<string, boolean>();
  for (const { permission, column, allowed } of changes) {
    if (wanted.get(`${permission} ${column}`) === !allowed)
      throw badInput('changes', `both allow and deny ${permission} for ${column}.`);
    wanted.set(`${permission} ${column}`, allowed);
  }
  return buildMatrix(
    model,
    ({ permission }, column) =>
      wanted.get(`${permission} ${asEnum(column)}`) ??
      cellAllows(model, matrix, permission, column),
  );
}

export function cleanReason({ services }: Context, reason: string): string {
  const text = cleanText(services.settings, trim(reason), 'reason') ?? '';
  if (showsNothing(text)) throw badInput('reason', 'must say why the matrix changes.');
  return text;
}

export const cellsChangedBy = async (context: Context, { changesJson }: MatrixVersionRow) =>
  (await wholeJson<CellChange[]>(context, changesJson)) ?? [];

export const latestVersion = ({ store }: Context) =>
  store.first(matrixVersions, TRUE, { orderBy: sql`number DESC` });

/**
 * Puts a matrix in force for the tenant; null makes it follow the server's. The transaction must hold
 * the tenant alone.
 */
export async function storeVersion(
  tx: Context,
  own: Matrix | null,
  { reason, operator = null }: { reason: string; operator?: string | null },
): Promise<MatrixVersionRow> {
  const { model } = tx.services.catalog;
  const [before, after] = [await matrixInForce(tx), own ?? tx.services.matrix];
  const changes = changesBetween(model, before, after);
  const version = await tx.store.insert(matrixVersions, {
    id: newId(matrixVersions),
    number: ((await latestVersion(tx))?.number ?? 0) + 1,
    createdAt: tx.services.now(),
    actorId: tx.caller?.principal.id ?? null,
    ...{ operator, reason },
    digest: digestOf(model, after),
    followsServer: own ? 0 : 1,
    cellsJson: cellsAsJson(model, after),
    changesJson: JSON.stringify(changes),
  });
  await tx.store.update(tenants, TRUE, { matrixVersionId: own && version.id });
  noteAccessChangeForAll(tx);
  await audit(tx, (await tx.store.first(tenants, TRUE)) ?? null, {
    reason,
    before: { matrixDigest: digestOf(model, before) },
    after: { matrixDigest: version.digest, matrixVersion: version.number },
    changedFields: [...new Set(changes.map(({ permission }) => model.row(permission).label))],
  });
  return version;
}
