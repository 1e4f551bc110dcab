import { emailOf, tenants, users, type Context } from '../../access';
import { mailIn, type Decision } from '../../platform/sending/message';
import { queueNotice, type DeliveryRow } from '../../resources';
import { say, verbatim } from '../../words';

export async function decideNotice(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  const { recipientId, subjectId, tenantId } = delivery;
  const kind = tx.services.catalog.features
    .flatMap(({ notices = [] }) => notices)
    .find(({ name }) => name === delivery.notice);
  if (!kind) return { withheld: 'NOTICE_UNKNOWN' };
  if ('audience' in kind) {
    await queueNotice(tx, kind.notice, subjectId, await kind.audience(tx, subjectId));
    return { withheld: 'NOTICE_PASSED_ON' };
  }

  const recipient = await tx.principalOf(recipientId);
  const notice = recipient?.isActive ? await kind.write(tx, recipient, subjectId) : null;
  if (!notice) return { withheld: 'NOTICE_OUTDATED' };
  const user = await tx.get(users, recipientId);
  const email = emailOf(user);
  if (email === null) return { withheld: 'NO_MAILBOX' };
  const { slug } = await tx.get(tenants, tenantId);
  const paragraphs = [
    ...notice.paragraphs,
    verbatim(`${tx.services.publicUrl}${notice.path}`),
    say('MAIL_TENANT', { slug }),
  ];
  return { mail: mailIn(user.language, email, notice.subject, paragraphs) };
}
