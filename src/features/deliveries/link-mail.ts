import { credentials, mintLink, tenants, users, type Context } from '../../access';
import { userOfLink } from '../../identity/credentials/links';
import { requiresSingleSignOn } from '../../identity/providers';
import { formatInstant } from '../../platform';

import { mailIn, type Decision } from '../../platform/sending/message';
import type { DeliveryRow } from '../../resources';
import { say, verbatim, type Sentence } from '../../words';

export async function decideLinkMail(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  const link = await tx.store.first(credentials, { id: delivery.subjectId }, { lock: 'exclusive' });
  const user = link && (await userOfLink(tx, link));
  if (!user) return { withheld: 'LINK_GONE' };
  const { name: tenant, slug } = await tx.get(tenants, link.tenantId);
  const isInvitation = link.kind === 'INVITATION';
  const inviter = isInvitation ? await tx.load(users, link.issuerId) : null;
  const invited = inviter
    ? say('MAIL_INVITED_BY', { inviter: inviter.name, tenant })
    : say('MAIL_INVITED_TO_JOIN', { tenant });
  const mailOf = (subject: Sentence, opening: Sentence, path: string, ...more: Sentence[]) =>
    mailIn((inviter ?? user).language, user.email, subject, [
      opening,
      verbatim(`${tx.services.publicUrl}/${path}`),
      ...more,
      'MAIL_UNEXPECTED',
    ]);

  // Where passwords are off, the mail holds no secret.
  if (await requiresSingleSignOn(tx)) {
    const subject = say(isInvitation ? 'MAIL_INVITED' : 'MAIL_SIGN_IN', { tenant });
    const opening = isInvitation ? invited : say('MAIL_NO_PASSWORDS', { tenant });
    return { mail: mailOf(subject, say('MAIL_USE_SSO', { opening }), `sso/start?tenant=${slug}`) };
  }
  const mail = mailOf(
    say(isInvitation ? 'MAIL_INVITED' : 'MAIL_RESET', { tenant }),
    isInvitation
      ? say('MAIL_CHOOSE_PASSWORD', { opening: invited })
      : say('MAIL_RESET_ASKED', { tenant }),
    `${isInvitation ? 'accept-invitation' : 'reset-password'}#token=${await mintLink(tx, link)}`,
    say('MAIL_LINK_ENDS', { end: formatInstant(link.expiresAt ?? 0), slug }),
  );
  return { mail: { ...mail, edition: delivery.attempts + 1 } };
}
