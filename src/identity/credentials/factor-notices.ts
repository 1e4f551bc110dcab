import { recoveryCodes } from '../../access';

import type { Notice } from '../../resources';
import { say, type Sayable } from '../../words';

const notice = (name: string, subject: Sayable, ...paragraphs: Sayable[]): Notice => ({
  name,
  write: () => Promise.resolve({ subject, paragraphs, path: '/access' }),
});

export const FACTOR_ADDED = notice(
  'secondFactorAdded',
  'MAIL_FACTOR_ADDED',
  'MAIL_FACTOR_ADDED_TEXT',
  'MAIL_IF_NOT_YOU',
);

export const FACTOR_REMOVED = notice(
  'secondFactorRemoved',
  'MAIL_FACTOR_REMOVED',
  'MAIL_FACTOR_REMOVED_TEXT',
  'MAIL_IF_NOT_YOU',
);

export const FACTOR_RESET = notice(
  'secondFactorReset',
  'MAIL_FACTOR_RESET',
  'MAIL_FACTOR_RESET_TEXT',
  'MAIL_FACTOR_RESET_ADVICE',
);

export const RECOVERY_CODE_USED: Notice = {
  name: 'recoveryCodeUsed',
  async write(tx, { id: userId }) {
    const left = await tx.store.count(recoveryCodes, { userId });
    return {
      subject: 'MAIL_RECOVERY_CODE',
      paragraphs: [say('MAIL_RECOVERY_CODE_TEXT', { count: left }), 'MAIL_IF_NOT_YOU'],
      path: '/access',
    };
  },
};
