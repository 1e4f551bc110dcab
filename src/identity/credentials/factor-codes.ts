import {
  audit,
  users,
  useUpFactorCode,
  type Context,
  type FactorProof,
  type UserRow,
} from '../../access';
import { checkAllowance, HOUR, spendAllowance, type Allowance } from '../../platform';
import { queueNotice } from '../../resources';
import { inEnglish } from '../../words';
import { RECOVERY_CODE_USED } from './factor-notices';

/** Of the account alone: whoever gets this far knows its password. */
export const wrongCodes = (user: UserRow): Allowance => ({
  limit: 'MAX_WRONG_CODES',
  windowMs: HOUR,
  what: 'wrong codes',
  of: [user.id],
});

/** Null for a wrong code. The transaction must then commit, or the guess is not counted. */
export async function tryCode(
  tx: Context,
  user: UserRow,
  code: string,
): Promise<FactorProof | null> {
  // The user's row makes guesses take turns, also before the first of them has been counted.
  await tx.lock(users, user.id);
  await checkAllowance(tx, wrongCodes(user));
  const proof = await useUpFactorCode(tx, user, code);
  if (proof?.isRecovery) await queueNotice(tx, RECOVERY_CODE_USED, user.id, [user.id]);
  if (proof) return proof;
  await spendAllowance(tx, wrongCodes(user));
  audit(tx, user, { outcome: 'DENIED', reason: inEnglish('TRIED_WRONG_CODE') });
  return null;
}
