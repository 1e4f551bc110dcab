import type { NodeRow, Store, Table } from './db';

const MAX_IDS = 2000;

interface Batch<Row> {
  ids: string[];
  rows: Promise<(Row | null)[]>;
}

/**
 * The rows of one table that a context has asked for. Ids that are asked for together are read
 * together, as with DataLoader, which would make several promises for each row of a list.
 */
export class Rows<Row extends NodeRow> {
  private readonly known = new Map<string, Promise<Row | null>>();
  private open: Batch<Row> | null = null;

  constructor(
    private readonly store: Store,
    private readonly table: Table<Row>,
  ) {}

  load(id: string): Promise<Row | null> {
    return this.known.get(id) ?? this.ask(id);
  }

  replace(id: string, row: Row | null): void {
    this.known.set(id, Promise.resolve(row));
  }

  private ask(id: string): Promise<Row | null> {
    if (!this.open || this.open.ids.length === MAX_IDS) this.open = this.newBatch();
    const index = this.open.ids.push(id) - 1;
    const row = this.open.rows.then((rows) => rows[index] ?? null);
    this.known.set(id, row);
    return row;
  }

  private newBatch(): Batch<Row> {
    const ids: string[] = [];
    const rows = afterPromises().then(() => {
      if (this.open?.ids === ids) this.open = null;
      return this.store.byIds(this.table, ids);
    });
    return { ids, rows };
  }
}

/** Resolves once all that can go on without waiting has done so. */
const afterPromises = () =>
  new Promise((resolve) => queueMicrotask(() => process.nextTick(resolve)));
