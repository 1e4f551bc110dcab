import type { Services, TenantRow } from '../../access';
import type { Mail } from '../../platform/sending/message';

/**
 * Takes the place of a mailed link where passwords are off, and holds no secret. `invitation` is
 * the opening of one, such as "You are invited", and null for a password reset.
 */
export function pointerMail(
  { publicUrl }: Services,
  { name, slug }: Pick<TenantRow, 'name' | 'slug'>,
  to: string,
  invitation: string | null,
): Mail {
  const opening = invitation
    ? `${invitation} to join ${name} on Permatrix.`
    : `Someone asked to reset your password for ${name}, which uses no passwords on Permatrix.`;
  return {
    to,
    subject: invitation ? `You are invited to ${name}` : `Sign in to ${name}`,
    text: [
      `${opening}\nUse your organisation's single sign-on, here:`,
      `${publicUrl}/sso/start?tenant=${slug}`,
      'If you did not expect this mail, you can ignore it.\n',
    ].join('\n\n'),
  };
}
