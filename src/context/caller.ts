import { createHash, randomBytes } from 'node:crypto';
import { credentials, readBearer, Store, users, type Bearer, type Executor } from '../db';
import { principalFor, type Principal } from './policy';
import { MINUTE, type Services } from './services';

export interface Caller extends Omit<Bearer, 'person'> {
  principal: Principal;
}

export function newToken(): string {
  return `pmx_${randomBytes(32).toString('base64url')}`;
}

/** A token is random and long, so a fast hash is enough. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('hex');
}

/** Null unless the token works and its user is active. */
export async function readCaller(
  services: Services,
  executor: Executor,
  tokenHash: string,
): Promise<Caller | null> {
  const bearer = await readBearer(executor, tokenHash, services.now());
  if (bearer?.person.status !== 'ACTIVE') return null;
  const { person, credentialId, kind, lastUsedAt, cursorKey } = bearer;
  return {
    credentialId,
    kind,
    lastUsedAt,
    cursorKey,
    principal: principalFor(services, person),
  };
}

/** At most once a minute, so that reading seldom writes. */
export async function noteActivity(services: Services, caller: Caller): Promise<void> {
  const now = services.now();
  if (caller.lastUsedAt !== null && now - caller.lastUsedAt < MINUTE) return;
  const { id, tenantId } = caller.principal;
  await services.database
    .transaction(async (executor) => {
      const store = new Store(executor, tenantId);
      await store.update(users, { id }, { lastActiveAt: now });
      await store.update(credentials, { id: caller.credentialId }, { lastUsedAt: now });
    })
    .catch(services.logFault);
}
