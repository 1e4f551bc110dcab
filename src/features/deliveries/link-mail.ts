import { credentials, mintLink, tenants, users, type Context } from '../../access';
import { userOfLink } from '../../identity/credentials/links';
import { requiresSingleSignOn } from '../../identity/providers';
import { pointerMail } from '../../identity/sso/pointer-mail';
import type { Decision } from '../../platform/sending/message';
import type { DeliveryRow } from '../../resources';

export async function decideLinkMail(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  const link = await tx.store.first(credentials, { id: delivery.subjectId }, { lock: 'exclusive' });
  const user = link && (await userOfLink(tx, link));
  if (!user) return { withheld: 'The link no longer works.' };
  const { name, slug } = await tx.get(tenants, link.tenantId);
  const inviter = await tx.load(users, link.issuerId);
  const invited = inviter ? `${inviter.name} has invited you` : 'You are invited';
  if (await requiresSingleSignOn(tx)) {
    const invitation = link.kind === 'INVITATION' ? invited : null;
    return { mail: pointerMail(tx.services, { name, slug }, user.email, invitation) };
  }
  const token = await mintLink(tx, link);

  const { subject, opening, page } =
    link.kind === 'INVITATION'
      ? {
          subject: `You are invited to ${name}`,
          opening: `${invited} to join ${name} on Permatrix.\nChoose a password here:`,
          page: 'accept-invitation',
        }
      : {
          subject: `Reset your password for ${name}`,
          opening: `Someone asked to reset your password for ${name}.\nChoose a new one here:`,
          page: 'reset-password',
        };
  const text = [
    opening,
    `${tx.services.publicUrl}/${page}#token=${token}`,
    `The link works once, until ${new Date(link.expiresAt ?? 0).toUTCString()}.\nTo sign in later, name the tenant "${slug}".`,
    'If you did not expect this mail, you can ignore it.\n',
  ].join('\n\n');
  return { mail: { to: user.email, subject, text, edition: delivery.attempts + 1 } };
}
