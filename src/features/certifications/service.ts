import { audit, conflict, type Context } from '../../context';
import { newId, storedEnd, users } from '../../db';
import { announce } from '../deliveries/queue';
import { futureEnd } from '../users/role-terms';
import { NEW_CERTIFICATION } from './notices';
import { findReviewers } from './reviewers';
import { takeSnapshot } from './snapshot';
import { certifications, items, type CertificationRow } from './table';

export async function startCertification(
  tx: Context,
  dueAt: number | null | undefined,
): Promise<CertificationRow> {
  const due = storedEnd(futureEnd(tx, dueAt, 'dueAt'));
  if (await tx.store.first(certifications, { closedAt: null }))
    throw conflict('A certification is already open. Close it first.');
  const certification = await tx.store.insert(certifications, {
    ...{ id: newId(certifications), createdAt: tx.services.now(), dueAt: due },
    ...{ starterId: tx.userId, closedAt: null, closerId: null, closerName: null },
  });
  await takeSnapshot(tx, certification.id);
  await announce(tx, NEW_CERTIFICATION, certification.id);
  await audit(tx, certification);
  return certification;
}

export async function closeCertification(tx: Context, id: string): Promise<CertificationRow> {
  const certification = await tx.get(certifications, id);
  assertOpen(certification);
  for (const { workspace, role, deciderIds } of (await findReviewers(tx, id)).batches) {
    const [onlyDeciderId, another] = deciderIds;
    if (another) continue;
    const stranded = {
      ...{ certificationId: id, workspaceId: workspace?.id ?? null, role },
      ...(onlyDeciderId && { userId: onlyDeciderId }),
    };
    await tx.store.update(items, { ...stranded, state: 'UNDECIDED' }, { state: 'UNDECIDABLE' });
  }
  await audit(tx, certification);
  return tx.store.save(certifications, certification, {
    closedAt: tx.services.now(),
    closerId: tx.userId,
    closerName: (await tx.get(users, tx.userId)).name,
  });
}

export function assertOpen({ closedAt }: CertificationRow): void {
  if (closedAt !== null) throw conflict('This certification is closed, and no longer changes.');
}
