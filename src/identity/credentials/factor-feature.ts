import { hasSecondFactor, recoveryCodes, secondFactors } from '../../access';
import type { Feature } from '../../resources';
import { FACTOR_ADDED, FACTOR_REMOVED, FACTOR_RESET, RECOVERY_CODE_USED } from './factor-notices';
import {
  confirmSecondFactor,
  removeSecondFactor,
  resetSecondFactor,
  startSecondFactor,
} from './second-factors';

export const secondFactorFeature: Feature = {
  tables: [secondFactors, recoveryCodes],
  resolvers: {
    User: { hasSecondFactor },
    Mutation: {
      startSecondFactor: (_parent, { password }, context) => startSecondFactor(context, password),
      confirmSecondFactor: (_parent, { code }, context) => confirmSecondFactor(context, code),
      removeSecondFactor: (_parent, args, context) => removeSecondFactor(context, args),
      resetSecondFactor: (_parent, args, tx) => resetSecondFactor(tx, args),
    },
  },
  // A wrong guess is an error that must still be counted.
  locks: { startSecondFactor: 'own', confirmSecondFactor: 'own', removeSecondFactor: 'own' },
  notices: [FACTOR_ADDED, FACTOR_REMOVED, FACTOR_RESET, RECOVERY_CODE_USED],
};
