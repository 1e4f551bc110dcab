import {
  endOtherCredentials,
  hasSecondFactor,
  proposeFactor,
  secondFactors,
  tenants,
  turnFactorOff,
  turnFactorOn,
  users,
  type Context,
  type UserRow,
} from '../../access';
import { badInput, cleanReason, conflict, restoreAllowance } from '../../platform';
import { queueNotice, type Notice } from '../../resources';
import { asGuessingCaller, withPassword } from './with-password';
import { tryCode, wrongCodes } from './factor-codes';
import { FACTOR_ADDED, FACTOR_REMOVED, FACTOR_RESET } from './factor-notices';

const tell = (tx: Context, { id }: UserRow, notice: Notice) => queueNotice(tx, notice, id, [id]);

export function startSecondFactor(context: Context, password: string) {
  const asked = { action: 'startSecondFactor', field: 'password', password };
  return withPassword(context, asked, async (tx, user) => {
    const { slug } = await tx.get(tenants, user.tenantId);
    return proposeFactor(tx, user, `${user.email} (${slug})`);
  });
}

export function confirmSecondFactor(context: Context, code: string): Promise<string[]> {
  return asGuessingCaller(context, 'confirmSecondFactor', async (tx, user) => {
    if (hasSecondFactor(user) || !(await tx.store.count(secondFactors, { userId: user.id })))
      throw conflict('NO_FACTOR_WAITS');
    const proof = await tryCode(tx, user, code);
    if (!proof) return badInput('code', 'WRONG_CODE');
    await endOtherCredentials(tx, ['SESSION', 'SSO_CODE']);
    await tell(tx, user, FACTOR_ADDED);
    return turnFactorOn(tx, user, proof);
  });
}

export function removeSecondFactor(
  context: Context,
  { password, code }: { password: string; code: string },
): Promise<true> {
  const asked = { action: 'removeSecondFactor', field: 'password', password };
  return withPassword(context, asked, async (tx, user) => {
    if (!hasSecondFactor(user)) throw conflict('YOU_HAVE_NO_FACTOR');
    const proof = await tryCode(tx, user, code);
    if (!proof) return badInput('code', 'WRONG_CODE');
    await turnFactorOff(tx, user, { proof });
    await tell(tx, user, FACTOR_REMOVED);
    return true as const;
  });
}

export async function resetSecondFactor(
  tx: Context,
  input: { userId: string; reason: string },
): Promise<UserRow> {
  const reason = cleanReason(tx.services.settings, input.reason, 'the second factor is reset');
  return resetFactor(tx, await tx.get(users, input.userId, 'userId'), reason);
}

/** By an admin or the operator. */
export async function resetFactor(tx: Context, user: UserRow, reason: string | null = null) {
  const saved = await turnFactorOff(tx, user, { reason });
  // Whoever lost their phone has often used up their guesses, and needs one for the next factor.
  await restoreAllowance(tx, wrongCodes(user));
  await tell(tx, user, FACTOR_RESET);
  return saved;
}
