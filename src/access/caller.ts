import { setTimeout as sleep } from 'node:timers/promises';
import { buildMatrix, Principal as AnyPrincipal } from '../engine';
import { addressOf, Budget, FairQueue, MINUTE, unauthenticated } from '../platform';
import { Store, type Executor } from '../platform/db';
import { type Context, type Origin } from './context';
import { endDueRoles, isDue, RolesAreDue } from './due-roles';
import { WHILE_SETTING_UP } from './factor-rule';
import { engineLimitsOf } from './laws/token-limits';
import { readBearer, type Bearer } from './people';
import type { Principal } from './policy';
import type { Services } from './services';
import { credentials } from './tables/credentials';
import { users } from './tables/people';
import { principalFor } from './tenant-matrix';

export interface Caller extends Omit<Bearer, 'person'> {
  principal: Principal;
  tokenHash: string;
  readAt: number;
}

/** Null unless the token works and its user is active. `action` is the mutation that they call. */
export async function readCaller(
  services: Services,
  executor: Executor,
  tokenHash: string,
  action = '',
): Promise<Caller | null> {
  const readAt = services.now();
  const bearer = await readBearer(executor, tokenHash, readAt);
  services.database.assertMayServe(bearer);
  if (bearer?.person.status !== 'ACTIVE') return null;
  const { person, ...credential } = bearer;
  if (isDue(services, bearer.nextRoleEndAt)) {
    if (executor.inTransaction) throw new RolesAreDue();
    await endDueRoles(services, person.tenantId);
    return readCaller(services, executor, tokenHash, action);
  }
  if (bearer.mustSetUpFactor && !WHILE_SETTING_UP.includes(action)) {
    // Under a matrix without a single allow, every check says no, wherever it is made.
    const { model } = services.catalog;
    const nothing = buildMatrix(model, () => false);
    return {
      ...credential,
      principal: new AnyPrincipal(model, nothing, person),
      tokenHash,
      readAt,
    };
  }
  if (bearer.limitsJson !== null)
    person.limits = {
      ...person.limits,
      ...engineLimitsOf(services.catalog.model, bearer.limitsJson),
    };
  const principal = await principalFor({ services, executor }, person);
  return { ...credential, principal, tokenHash, readAt };
}

// On MySQL a note is quick unless a write holds the user's row. On SQLite it waits for every writer.
const PATIENCE_MS = { mysql: 200, sqlite: 0 };
const beingNoted = new Set<string>();

/** At most once a minute, so that reading seldom writes. A note that has to wait is left to do so alone. */
export async function noteActivity({ services, request }: Origin, caller: Caller): Promise<void> {
  const { database } = services;
  const { credentialId, lastUsedAt, principal } = caller;
  const now = services.now();
  if ((lastUsedAt !== null && now - lastUsedAt < MINUTE) || beingNoted.has(credentialId)) return;
  beingNoted.add(credentialId);
  const noting = database
    .transaction(async (executor) => {
      const store = new Store(executor, principal.tenantId);
      await store.update(users, { id: principal.id }, { lastActiveAt: now });
      await store.update(
        credentials,
        { id: credentialId },
        { lastUsedAt: now, clientAddress: addressOf(request) },
      );
    }, principal.tenantId)
    .catch(services.logFault)
    .finally(() => beingNoted.delete(credentialId));
  await Promise.race([noting, sleep(PATIENCE_MS[database.dialect])]);
}

// So that an event for thousands of streams leaves turns to other tenants' requests.
const checks = new FairQueue(100);

/** Before each event, or each batch of a download: a new budget if it had one, the caller read again, and nothing kept of what was loaded. */
export async function renew(context: Context): Promise<void> {
  const { services, request, executor } = context;
  const { tokenHash = '', tenantId = '' } = request.bearer ?? {};
  const caller = await checks.run(tenantId, () => readCaller(services, executor, tokenHash));
  if (!caller) throw unauthenticated('CALLER_GONE');
  request.budget &&= new Budget(services.settings);
  context.actAs(caller);
}
