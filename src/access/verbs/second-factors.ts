import { randomBytes } from 'node:crypto';
import { Secret, TOTP } from 'otpauth';
import {
  ApiError,
  conflict,
  hashToken,
  normalizeShort,
  openSecret,
  sealSecret,
  SECOND,
} from '../../platform';
import { sql } from '../../platform/db';
import type { Cause } from '../audit';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertTokenMay } from '../laws/token-limits';
import { recoveryCodes, secondFactors } from '../tables/credentials';
import { users, type UserRow } from '../tables/people';

// With SHA-1 and six digits, this is what every authenticator app understands.
const STEP = 30 * SECOND;
const SECRET_BYTES = 20;
const RECOVERY_CODES = 10;
// 80 bits, which is enough for a fast hash.
const RECOVERY_BYTES = 10;

/** Shows that a user's code has passed in this transaction. Only `useUpFactorCode` makes one. */
class Proof {
  constructor(
    private readonly transaction: Context['transaction'],
    private readonly userId: string,
    readonly isRecovery: boolean,
  ) {}

  isOf(tx: Context, user: UserRow): boolean {
    return this.transaction === tx.transaction && this.userId === user.id;
  }
}
export type FactorProof = Proof;

export const hasSecondFactor = (user: UserRow) => user.secondFactorSince !== null;

/** For `startSession`. It reads the user anew, so that no stale row can say that they have none. */
export async function assertFactorPassed(
  tx: Context,
  user: UserRow,
  proof: FactorProof | undefined,
): Promise<void> {
  if (proof?.isOf(tx, user)) return;
  if (await tx.store.count(users, { id: user.id, secondFactorSince: null })) return;
  throw new ApiError('SECOND_FACTOR_REQUIRED', 'CODE_NEEDED');
}

/** Apps show a code in groups, and a Chinese keyboard may type wide digits. */
export const plainCode = (typed: string) =>
  normalizeShort(typed, 'NFKC')
    .replace(/[\s\p{Pd}\p{Cf}]/gu, '')
    .toUpperCase();

const recoveryHash = (user: UserRow, code: string) => hashToken(`${user.id} ${code}`);

/** Stores a new secret for the caller, in place of one that they did not confirm. */
export async function proposeFactor(tx: Context, user: UserRow, label: string) {
  assertOwnSignIn(tx, user);
  if (hasSecondFactor(user)) throw conflict('FACTOR_EXISTS');
  const secret = new Secret({ size: SECRET_BYTES });
  const row = { tenantId: user.tenantId, userId: user.id };
  const { store } = openDoor(tx, { target: user, event: {} });
  await store.delete(secondFactors, { userId: user.id });
  await store.insert(secondFactors, {
    ...{ userId: user.id, lastStep: 0 },
    secret: sealSecret(tx.services.settings, secondFactors, row, secret.base32),
  });
  const uri = new TOTP({ issuer: 'Permatrix', label, secret }).toString();
  return { secret: secret.base32, uri };
}

/** Takes a code of the app, or a recovery code. Of two uses at once, one gets a proof. */
export async function useUpFactorCode(
  tx: Context,
  user: UserRow,
  typed: string,
): Promise<FactorProof | null> {
  const code = plainCode(typed);
  const isRecovery = !/^\d{6}$/.test(code);
  const { store } = openDoor(tx, { target: null, event: null, mayShareTenant: true });
  let used: number;
  if (isRecovery) {
    used = await store.delete(recoveryCodes, { userId: user.id, hash: recoveryHash(user, code) });
  } else {
    const lastStep = await stepOf(tx, user, code);
    if (lastStep === null) return null;
    const isLater = sql`userId = ${user.id} AND lastStep < ${lastStep}`;
    used = await store.update(secondFactors, isLater, { lastStep });
  }
  return used === 1 ? new Proof(tx.transaction, user.id, isRecovery) : null;
}

/** The time step whose code this is: the present one, or one next to it. */
async function stepOf(tx: Context, user: UserRow, token: string): Promise<number | null> {
  const factor = await tx.store.first(secondFactors, { userId: user.id });
  if (!factor) return null;
  const { settings, now } = tx.services;
  const secret = Secret.fromBase32(openSecret(settings, secondFactors, factor, factor.secret));
  const timestamp = now();
  const offset = TOTP.validate({ token, secret, timestamp, window: 1 });
  return offset === null ? null : Math.floor(timestamp / STEP) + offset;
}

/** Gives the recovery codes, of which only hashes are stored. */
export async function turnFactorOn(
  tx: Context,
  user: UserRow,
  proof: FactorProof,
): Promise<string[]> {
  assertOwnSignIn(tx, user);
  if (!proof.isOf(tx, user)) throw new Error('A factor is turned on with a code of its own.');
  const door = openDoor(tx, { target: user, event: { changedFields: ['secondFactor'] } });
  await door.store.save(users, user, { secondFactorSince: tx.services.now() });
  const codes = Array.from(
    { length: RECOVERY_CODES },
    () => Secret.fromHex(randomBytes(RECOVERY_BYTES).toString('hex')).base32,
  );
  await door.store.insertAll(
    recoveryCodes,
    codes.map((code) => ({ userId: user.id, hash: recoveryHash(user, code) })),
  );
  return codes.map((code) => code.toLowerCase().replace(/.{4}(?!$)/g, '$&-'));
}

/** One's own goes only with a code, whatever the matrix lets one do to others. */
export async function turnFactorOff(
  tx: Context,
  user: UserRow,
  { proof, ...cause }: Cause & { proof?: FactorProof },
): Promise<UserRow> {
  if (tx.actor) assertTokenMay(tx, 'NONE', 'manage a second factor');
  if (tx.actor?.id === user.id && !proof?.isOf(tx, user)) throw conflict('OWN_FACTOR_NEEDS_CODE');
  if (!hasSecondFactor(user)) throw conflict('USER_HAS_NO_FACTOR');
  const door = openDoor(tx, { target: user, event: { ...cause, changedFields: ['secondFactor'] } });
  await door.store.delete(secondFactors, { userId: user.id });
  await door.store.delete(recoveryCodes, { userId: user.id });
  return door.store.save(users, user, { secondFactorSince: null });
}

function assertOwnSignIn(tx: Context, user: UserRow): void {
  assertTokenMay(tx, 'NONE', 'manage a second factor');
  if (tx.userId !== user.id) throw new Error('Only its user sets a second factor up.');
}
