import { digestOf } from '../../engine';
import { newId, TRUE } from '../../platform/db';
import { EVERYONE } from '../changes';
import { authorizeActor, type Need } from '../checks';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertLastingRight } from '../laws/ends';
import type { Matrix } from '../policy';
import { tenants } from '../tables/people';
import { matrixVersions, type MatrixVersionRow } from '../tables/records';
import { cellsAsJson, changesBetween, latestVersion, matrixInForce } from '../tenant-matrix';

const EDITING: Need[] = [['TENANT_EDIT_MATRIX', { object: null, group: null }]];

/** Puts a matrix in force for the tenant. Null makes it follow the server's. */
export async function storeVersion(
  tx: Context,
  own: Matrix | null,
  { reason, operator = null }: { reason: string; operator?: string | null },
): Promise<MatrixVersionRow> {
  const { model } = tx.services.catalog;
  const [before, after] = [await matrixInForce(tx), own ?? tx.services.matrix];
  const changes = changesBetween(model, before, after);
  await authorizeActor(tx, EDITING);
  if (changes.some(({ allowed }) => allowed))
    await assertLastingRight(
      tx,
      EDITING,
      'Your right to change the matrix ends, so you can only deny cells, not allow them.',
    );
  const number = ((await latestVersion(tx))?.number ?? 0) + 1;
  const digest = digestOf(model, after);
  const { store } = openDoor(tx, {
    target: (await tx.store.first(tenants, TRUE)) ?? null,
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
    followsServer: own ? 0 : 1,
    cellsJson: cellsAsJson(model, after),
    changesJson: JSON.stringify(changes),
  });
  await store.update(tenants, TRUE, { matrixVersionId: own && version.id });
  return version;
}
