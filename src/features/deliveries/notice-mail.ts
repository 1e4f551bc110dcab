import { tenants, users, type Context } from '../../access';
import type { Decision } from '../../platform/sending/message';
import { queueNotice, type DeliveryRow } from '../../resources';

export async function decideNotice(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  const { recipientId, subjectId, tenantId } = delivery;
  const kind = tx.services.catalog.features
    .flatMap(({ notices = [] }) => notices)
    .find(({ name }) => name === delivery.notice);
  if (!kind) return { withheld: 'No such notice is known.' };
  if ('audience' in kind) {
    await queueNotice(tx, kind.notice, subjectId, await kind.audience(tx, subjectId));
    return { withheld: 'Each of those whom it concerns gets their own.' };
  }

  const recipient = await tx.principalOf(recipientId);
  const notice = recipient?.isActive ? await kind.write(tx, recipient, subjectId) : null;
  if (!notice) return { withheld: 'It no longer concerns the user.' };
  const [{ email }, { slug }] = [await tx.get(users, recipientId), await tx.get(tenants, tenantId)];
  const text = [
    ...notice.paragraphs,
    `${tx.services.publicUrl}${notice.path}`,
    `To sign in, name the tenant "${slug}".\n`,
  ].join('\n\n');
  return { mail: { to: email, subject: notice.subject, text } };
}
