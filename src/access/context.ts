import { randomUUID } from 'node:crypto';
import type { ColumnSet, FormerRights } from '../engine';
import type { EffectKind, Permission } from '../generated/resolvers';
import { unauthenticated, Work, type BareRequest } from '../platform';
import { Store, type Executor, type Lock, type NodeRow } from '../platform/db';
import type { PendingEvent } from './audit';
import type { Caller } from './caller';
import type { Change, Listen } from './changes';
import type { Subject } from './checks';
import { endDueRoles, isDue } from './due-roles';
import type { LedgerWriter } from './ledger';
import { readPeople } from './people';
import type { OurNames } from './person';
import type { Principal } from './policy';
import type { Services } from './services';
import { principalFor } from './tenant-matrix';
import { readTenantState } from './tenant-state';
import { UsesOfPerson } from './uses';
import type { Watch } from './watch';

export interface Request extends BareRequest {
  /** The credential that came with the request. */
  bearer: { tokenHash: string; tenantId: string } | null;
  /** The client's name for a mutation that it may send again. */
  idempotencyKey?: string;
  /** Set for a request whose answer is a stream. */
  listen?: Listen;
  /** Set if the request asks for them. Each of its transactions adds its own. */
  effects?: Affected[];
  /** Set for the command line, which may learn of every effect. */
  isOperators?: boolean;
  /** Set for an operation with `@dryRun`, which is no use of any permission. */
  isDryRun?: boolean;
}

/** One thing that a change did. */
export interface Affected {
  kind: EffectKind;
  /** Tells it from the others of its kind. */
  identity: string;
  /** Null if the caller may only count it. */
  shown: { id: string; name: string } | null;
}

/** For the command line and background work. */
export function internalRequest(): Request {
  return { id: randomUUID(), clientAddress: '', bearer: null, budget: null };
}

export interface TransactionState {
  action: string;
  lock: Lock;
  adminColumns: ColumnSet;
  /** By id: the objects that the guard checked, as they were then. */
  checked: Map<string, NodeRow>;
  /** What the first guard asked. A denial's audit event names its object. */
  firstAsked: { permission: Permission; subject: Subject } | null;
  /** Each once. */
  changes: Map<string, Change>;
  /** Then nothing more is stored under its id. */
  hasDeletedTenant?: boolean;
  /** Stored as its last step. */
  events: Map<string, PendingEvent>;
  /** The queues of the outbox that it has added to. */
  filledQueues: Set<string>;
  watch: Watch;
  ledger: LedgerWriter;
  /** Not for a dry run. */
  afterCommit: (() => void)[];
  effects: Affected[];
}

export type Origin = Pick<Context, 'services' | 'request'>;

/** One request or one transaction: who is calling, and what has been loaded for them. */
export class Context extends Work {
  caller: Caller | null = null;
  former: FormerRights<OurNames> | null = null;
  readonly executor: Executor;
  private boundStore: Store | null = null;
  private isServersOwn = false;
  private latestUses: UsesOfPerson | null = null;

  constructor(
    readonly services: Services,
    readonly request: Request,
    private readonly inside?: { executor: Executor; state: TransactionState },
  ) {
    super();
    this.executor = inside?.executor ?? services.database.reader;
  }

  /** For reading on nobody's behalf. Roles that have ended are gone before it is given. */
  static async reading({ services, request }: Origin, tenantId: string): Promise<Context> {
    const context = new Context(services, request).enter(tenantId, null);
    if (isDue(services, (await readTenantState(context))?.nextRoleEndAt))
      await endDueRoles(services, tenantId);
    return context;
  }

  /** Forgets all that was loaded, since it may be stale or belong to someone else. */
  actAs(caller: Caller | null): this {
    this.isServersOwn = false;
    return this.enter(caller?.principal.tenantId ?? null, caller);
  }

  /** The same transaction on nobody's behalf, in a tenant that it has locked or made. */
  forTenant(tenantId: string): Context {
    if (!this.inside) throw new Error('Outside a transaction, use Context.reading.');
    const context = new Context(this.services, this.request, this.inside);
    context.isServersOwn = true;
    return context.enter(tenantId, null);
  }

  get principal(): Principal {
    if (!this.caller) throw unauthenticated('NO_CALLER');
    return this.caller.principal;
  }

  /** The caller, or null for what the server, the operator or a directory does. */
  get actor(): Principal | null {
    return this.isServersOwn ? null : this.principal;
  }

  get userId(): string {
    return this.principal.id;
  }

  get hasTenant(): boolean {
    return this.boundStore !== null;
  }

  get store(): Store {
    if (!this.boundStore) throw unauthenticated('NO_CALLER');
    return this.boundStore;
  }

  get transaction(): TransactionState {
    if (!this.inside) throw new Error('This needs a transaction.');
    return this.inside.state;
  }

  /** Any user of the tenant, under the tenant's matrix. */
  async principalOf(userId: string | null): Promise<Principal | null> {
    if (userId === null) return null;
    const { store } = this;
    const person = await this.batch('people', async (ids: readonly string[]) => {
      const byId = new Map((await readPeople(store, ids)).map((found) => [found.id, found]));
      return ids.map((id) => byId.get(id) ?? null);
    }).load(userId);
    return person && principalFor(this, person);
  }

  /** Null where nothing counts as a use. */
  usesOf(principal: Principal): UsesOfPerson | null {
    if (this.latestUses?.principal === principal) return this.latestUses;
    const isOff = this.services.settings.USAGE_DAYS === 0 || this.request.isDryRun === true;
    if (isOff || !principal.admitted) return null;
    return (this.latestUses = new UsesOfPerson(this, principal));
  }

  private enter(tenantId: string | null, caller: Caller | null): this {
    this.caller = caller;
    this.former = this.latestUses = null;
    const meter = this.inside ? null : this.request.budget;
    const observers = this.inside && [this.inside.state.watch, this.inside.state.ledger];
    this.boundStore =
      tenantId === null ? null : new Store(this.executor, tenantId, meter, observers);
    this.forgetLoaded();
    return this;
  }
}
