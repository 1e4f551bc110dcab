import { audit, futureEnd, globalAdminIds, storedEnd, users, type Context } from '../../access';
import { conflict } from '../../platform';
import { matching, newId, readBatches } from '../../platform/db';
import { announce, queueNotice } from '../../resources';
import { chainAll } from '../audit/chain';
import { CERTIFICATION_CLOSED, NEW_CERTIFICATION } from './notices';
import { findReviewers } from './reviewers';
import { takeSnapshot } from './snapshot';
import { certifications, items, type CertificationRow, type ItemRow } from './table';

export async function startCertification(
  tx: Context,
  dueAt: number | null | undefined,
): Promise<CertificationRow> {
  const due = storedEnd(futureEnd(tx, dueAt, 'dueAt'));
  if (await tx.store.first(certifications, { closedAt: null }))
    throw conflict('CERTIFICATION_EXISTS');
  const certification = await tx.store.insert(certifications, {
    ...{ id: newId(certifications), createdAt: tx.services.now(), dueAt: due },
    ...{ starterId: tx.userId, closedAt: null, closerId: null, closerName: null, auditHead: null },
  });
  await takeSnapshot(tx, certification.id);
  await announce(tx, NEW_CERTIFICATION, certification.id);
  audit(tx, certification);
  return certification;
}

export async function closeCertification(tx: Context, id: string): Promise<CertificationRow> {
  const certification = await tx.get(certifications, id);
  assertOpen(certification);
  await markUndecidable(tx, id);
  audit(tx, certification);
  await queueNotice(
    tx,
    CERTIFICATION_CLOSED,
    id,
    new Set([tx.userId, ...(await globalAdminIds(tx))]),
  );
  return tx.store.save(certifications, certification, {
    closedAt: tx.services.now(),
    closerId: tx.userId,
    closerName: (await tx.get(users, tx.userId)).name,
    // It holds its tenant alone, so every earlier event has committed.
    auditHead: (await chainAll(tx.services, tx.store)).hash,
  });
}

/** In one pass over the items, which have no index by workspace. */
async function markUndecidable(tx: Context, certificationId: string): Promise<void> {
  const { batches } = await findReviewers(tx, certificationId);
  const keyOf = (...parts: (string | null | undefined)[]) => parts.join();
  const deciders = new Map(
    batches.map((each) => [keyOf(each.role, each.workspace?.id, each.mappingId), each.deciderIds]),
  );
  const isStranded = ({ role, workspaceId, mappingId, userId }: ItemRow) =>
    deciders.get(keyOf(role, workspaceId, mappingId))?.every((id) => id === userId);
  const range = { by: 'certificationId', where: matching({ certificationId, state: 'UNDECIDED' }) };
  for await (const undecided of readBatches(tx.store, items, range)) {
    const ids = undecided.filter(isStranded).map(({ id }) => id);
    if (ids.length > 0) await tx.store.update(items, { id: ids }, { state: 'UNDECIDABLE' });
  }
}

export function assertOpen({ closedAt }: CertificationRow): void {
  if (closedAt !== null) throw conflict('CERTIFICATION_CLOSED');
}
