import { asBearer, audit, tenants, users, type Context, type UserRow } from '../../access';
import { ApiError, badInput, checkAllowance, spendAllowance } from '../../platform';
import { inEnglish } from '../../words';
import { assertPasswordsAreOn } from '../providers';
import { storedHashOf, verifyPassword } from './passwords';
import { failedSignIns } from './sign-in';

type Work<Result> = (tx: Context, user: UserRow) => Promise<Result>;

/** A transaction of the caller. An error that `work` returns is thrown after the commit, so a failed guess counts. */
export async function asGuessingCaller<Result>(
  context: Context,
  action: string,
  work: Work<Result>,
): Promise<Exclude<Result, ApiError>> {
  const outcome = await asBearer(context, { action, lock: 'exclusive' }, async (tx) =>
    work(tx, await tx.get(users, tx.userId)),
  );
  if (outcome instanceof ApiError) throw outcome;
  return outcome as Exclude<Result, ApiError>;
}

/** The same, for a step that needs the caller's password again. */
export async function withPassword<Result>(
  context: Context,
  { action, field, password }: { action: string; field: string; password: string },
  work: Work<Result>,
): Promise<Exclude<Result, ApiError>> {
  const { id, email, tenantId } = await context.get(users, context.userId);
  const { slug } = await context.get(tenants, tenantId);
  // Else a stolen token could be used to guess the password without limit.
  const allowances = failedSignIns(context, slug, email);
  for (const allowance of allowances) await checkAllowance(context, allowance);
  const hash = await storedHashOf(context.store, id);
  const matched = await verifyPassword(context, hash, password);

  return asGuessingCaller<Result | ApiError>(context, action, async (tx, user) => {
    await assertPasswordsAreOn(tx);
    for (const allowance of allowances) await checkAllowance(tx, allowance);
    if (matched && (await storedHashOf(tx.store, id)) === hash) return work(tx, user);
    for (const allowance of allowances) await spendAllowance(tx, allowance);
    audit(tx, user, { outcome: 'DENIED', reason: inEnglish('TRIED_WRONG_PASSWORD') });
    return badInput(field, 'WRONG_PASSWORD');
  });
}
