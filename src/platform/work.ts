import DataLoader from 'dataloader';
import type { Budget } from './budget';
import type { Database, Executor, NodeRow, Store, Table } from './db';
import { notFound } from './errors';
import type { Allowance } from './rate-limit';
import { Rows } from './rows';
import type { Settings } from './settings';

/** What all requests of a process share. */
export interface Runtime {
  settings: Settings;
  database: Database;
  /** Without a slash at the end. */
  publicUrl: string;
  now: () => number;
  logFault: (error: unknown, requestId?: string) => void;
}

export interface BareRequest {
  id: string;
  clientAddress: string;
  /** Null for work that no client's document decides. */
  budget: Budget | null;
}

/** One request or one transaction, and what has been loaded for it. */
export abstract class Work {
  abstract readonly services: Runtime;
  abstract readonly request: BareRequest;
  abstract readonly executor: Executor;
  abstract readonly store: Store;
  /** The limits that it has counted against. */
  readonly spent: Allowance[] = [];
  private loaded = new Map<string, unknown>();

  forgetLoaded(): void {
    this.loaded = new Map();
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

  private rowsOf<Row extends NodeRow>(table: Table<Row>): Rows<Row> {
    let rows = this.loaded.get(table.name) as Rows<Row> | undefined;
    if (!rows) this.loaded.set(table.name, (rows = new Rows(this.store, table)));
    return rows;
  }
}

/** What a write needs. */
export type Writer = Pick<Work, 'store' | 'services'>;
