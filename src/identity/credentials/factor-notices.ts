import { recoveryCodes } from '../../access';
import { counted } from '../../engine';
import type { Notice } from '../../resources';

const IF_NOT_YOU =
  'If this was not you, someone knows your password. Reset it, and tell an admin of your tenant.';

const notice = (name: string, subject: string, ...paragraphs: string[]): Notice => ({
  name,
  write: () => Promise.resolve({ subject, paragraphs, path: '/access' }),
});

export const FACTOR_ADDED = notice(
  'secondFactorAdded',
  'A second factor was added to your account',
  'Signing in with your password now also takes a code from your authenticator app. Your other sign-ins have ended.',
  IF_NOT_YOU,
);

export const FACTOR_REMOVED = notice(
  'secondFactorRemoved',
  'Your second factor was removed',
  'Your second factor was removed with your password and a code. Your recovery codes no longer work.',
  IF_NOT_YOU,
);

export const FACTOR_RESET = notice(
  'secondFactorReset',
  'Your second factor was reset',
  "An admin or the server's operator has removed your second factor. Your recovery codes no longer work.",
  'If you did not ask for this, tell an admin of your tenant. You can set up a new one here:',
);

export const RECOVERY_CODE_USED: Notice = {
  name: 'recoveryCodeUsed',
  async write(tx, { id: userId }) {
    const left = await tx.store.count(recoveryCodes, { userId });
    return {
      subject: 'One of your recovery codes was used',
      paragraphs: [
        `A recovery code was used in place of your authenticator app. You have ${counted(left, 'code')} left. For new ones, remove your second factor and set it up again.`,
        IF_NOT_YOU,
      ],
      path: '/access',
    };
  },
};
