import { randomUUID } from 'node:crypto';
import DataLoader from 'dataloader';
import { readPeople, Store, type Executor, type NodeRow, type OurNames, type Table } from '../db';
import type { ColumnSet, FormerRights } from '../engine';
import type { Permission } from '../generated/resolvers';
import type { Subject } from './access';
import type { Budget } from './budget';
import type { Caller } from './caller';
import type { Change, Listen } from './changes';
import { notFound, unauthenticated } from './errors';
import { principalFor } from './matrices';
import type { Principal } from './policy';
import { Rows } from './rows';
import type { Services } from './services';

export interface Request {
  id: string;
  clientAddress: string;
  /** The credential that came with the request. */
  bearer: { tokenHash: string; tenantId: string } | null;
  /** Null for work that no client's document decides. */
  budget: Budget | null;
  /** Set for a request whose answer is a stream. */
  listen?: Listen;
}

/** For the command line and background work. */
export function internalRequest(): Request {
  return { id: randomUUID(), clientAddress: '', bearer: null, budget: null };
}

export interface TransactionState {
  action: string;
  adminColumns: ColumnSet;
  /** By id: the objects that the guard checked, as they were then. */
  checked: Map<string, NodeRow>;
  /** What the first guard asked. A denial's audit event names its object. */
  firstAsked: { permission: Permission; subject: Subject } | null;
  /** Each once. */
  changes: Map<string, Change>;
  /** Then nothing more is stored under its id. */
  hasDeletedTenant?: boolean;
  isAudited: boolean;
  hasQueuedDelivery: boolean;
}

export const CALLER_GONE = 'Your sign-in or API token has ended, or your account is not active.';
export const NO_CALLER = 'Sign in, and send the token as "Authorization: Bearer TOKEN".';

/** One request or one transaction: who is calling, and what has been loaded for them. */
export class Context {
  caller: Caller | null = null;
  former: FormerRights<OurNames> | null = null;
  private boundStore: Store | null = null;
  private loaded = new Map<string, unknown>();

  constructor(
    readonly services: Services,
    readonly request: Request,
    readonly executor: Executor = services.database.reader,
    private readonly state: TransactionState | null = null,
  ) {}

  /** Forgets all that was loaded, since it may be stale or belong to someone else. */
  actAs(caller: Caller | null): this {
    this.enterTenant(caller?.principal.tenantId ?? null);
    this.caller = caller;
    return this;
  }

  /** For work that the server does on nobody's behalf. */
  enterTenant(tenantId: string | null): this {
    this.caller = null;
    this.former = null;
    const meter = this.executor.inTransaction ? null : this.request.budget;
    this.boundStore = tenantId === null ? null : new Store(this.executor, tenantId, meter);
    this.loaded = new Map();
    return this;
  }

  /** The same request and transaction, in another tenant. */
  forTenant(tenantId: string): Context {
    return new Context(this.services, this.request, this.executor, this.state).enterTenant(
      tenantId,
    );
  }

  get principal(): Principal {
    if (!this.caller) throw unauthenticated(NO_CALLER);
    return this.caller.principal;
  }

  get userId(): string {
    return this.principal.id;
  }

  get hasTenant(): boolean {
    return this.boundStore !== null;
  }

  get store(): Store {
    if (!this.boundStore) throw unauthenticated(NO_CALLER);
    return this.boundStore;
  }

  get transaction(): TransactionState {
    if (!this.state) throw new Error('This needs a transaction.');
    return this.state;
  }

  /** The value of this name, made on first use. */
  once<Value>(name: string, make: () => Value): Value {
    if (!this.loaded.has(name)) this.loaded.set(name, make());
    return this.loaded.get(name) as Value;
  }

  /** The loader of this name. `maxBatchSize` should keep a statement to a few thousand rows. */
  batch<Key, Value>(
    name: string,
    read: (keys: readonly Key[]) => Promise<Value[]>,
    maxBatchSize = 2000,
  ): DataLoader<Key, Value> {
    return this.once(name, () => new DataLoader(read, { maxBatchSize }));
  }

  /** The row as it was first loaded here, so that guard and resolver see the same one. */
  load<Row extends NodeRow>(table: Table<Row>, id: string | null): Promise<Row | null> | null {
    return id === null ? null : this.rowsOf(table).load(id);
  }

  async get<Row extends NodeRow>(table: Table<Row>, id: string, field = 'id'): Promise<Row> {
    const row = await this.load(table, id);
    if (!row) throw notFound(field);
    return row;
  }

  /** Loads a row that no other transaction can change until this one ends. */
  async lock<Row extends NodeRow>(table: Table<Row>, id: string): Promise<Row | null> {
    const row = await this.store.lockById(table, id);
    this.rowsOf(table).replace(id, row);
    return row;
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

  private rowsOf<Row extends NodeRow>(table: Table<Row>): Rows<Row> {
    let rows = this.loaded.get(table.name) as Rows<Row> | undefined;
    if (!rows) this.loaded.set(table.name, (rows = new Rows(this.store, table)));
    return rows;
  }
}
