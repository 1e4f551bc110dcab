import { hash, randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { credentials, readBearer, Store, users, type Bearer, type Executor } from '../db';
import { principalFor } from './matrices';
import type { Principal } from './policy';
import { endDueRoles, isDue, RolesAreDue } from './role-ends';
import { MINUTE, type Services } from './services';
import { engineLimitsOf } from './token-limits';

export interface Caller extends Omit<Bearer, 'person'> {
  principal: Principal;
}

export function newToken(): string {
  return `pmx_${randomBytes(32).toString('base64url')}`;
}

/** A token is random and long, so a fast hash is enough. */
export function hashToken(token: string): string {
  return hash('sha256', token);
}

/** Null unless the token works and its user is active. */
export async function readCaller(
  services: Services,
  executor: Executor,
  tokenHash: string,
): Promise<Caller | null> {
  const bearer = await readBearer(executor, tokenHash, services.now());
  if (bearer?.person.status !== 'ACTIVE') return null;
  const { person, ...credential } = bearer;
  if (isDue(services, bearer.nextRoleEndAt)) {
    if (executor.inTransaction) throw new RolesAreDue();
    await endDueRoles(services, person.tenantId);
    return readCaller(services, executor, tokenHash);
  }
  if (bearer.limitsJson !== null)
    person.limits = engineLimitsOf(services.catalog.model, bearer.limitsJson);
  return { ...credential, principal: await principalFor({ services, executor }, person) };
}

// On MySQL a note is quick unless a write holds the user's row. On SQLite it waits for every writer.
const PATIENCE_MS = { mysql: 200, sqlite: 0 };
const beingNoted = new Set<string>();

/** At most once a minute, so that reading seldom writes. A note that has to wait is left to do so alone. */
export async function noteActivity(services: Services, caller: Caller): Promise<void> {
  const { database } = services;
  const { credentialId, lastUsedAt, principal } = caller;
  const now = services.now();
  if ((lastUsedAt !== null && now - lastUsedAt < MINUTE) || beingNoted.has(credentialId)) return;
  beingNoted.add(credentialId);
  const noting = database
    .transaction(async (executor) => {
      const store = new Store(executor, principal.tenantId);
      await store.update(users, { id: principal.id }, { lastActiveAt: now });
      await store.update(credentials, { id: credentialId }, { lastUsedAt: now });
    })
    .catch(services.logFault)
    .finally(() => beingNoted.delete(credentialId));
  await Promise.race([noting, sleep(PATIENCE_MS[database.dialect])]);
}
