import type { Context } from '../access';
import type { Scope } from '../engine';
import { cleanSearch } from '../platform';
import {
  countLists,
  OLDEST_FIRST,
  positionOf,
  readPages,
  reversed,
  type Order,
  type PageQuery,
  type Position,
  type Range,
  type StoredRow,
  type Table,
} from '../platform/db';
import { decodeCursor, encodeCursor } from './cursor';
import { tryWalking } from './walk';

export const DEFAULT_PAGE_SIZE = 25;
const LISTS_PER_STATEMENT = 100;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
  last?: number | null;
  before?: string | null;
  search?: string | null;
}

export interface List<Row> {
  table: Table<Row>;
  ranges: Range[] | (() => Range[]);
  /** Set if the list is just this scope, so that `tryWalking` may find its pages. */
  walked?: Scope;
  /** For the count: the same rows without the overlaps that `ranges` may have. */
  parts?: () => Range[];
  /** By default oldest first. */
  order?: Order;
  shownAs?: (row: Row) => Row;
  /** Hears of a page's rows. Null stands for rows that were only counted. */
  onRead?: (rows: Row[] | null) => void;
}

export function searchOf(context: Context, args: PageArguments): string | null {
  return cleanSearch(context.services.settings, args.search);
}

/**
 * One page of a list. Rows and count are each read only if asked for. Lists share a statement only
 * if they have the same arguments, since each search or filter can read the whole table.
 */
export class Connection<Row extends StoredRow> {
  private readonly order: Order;
  private readonly after: Position | null;
  private readonly before: Position | null;
  private count: Promise<number> | undefined;
  private page: Promise<{ rows: Row[]; hasMore: boolean }> | undefined;

  constructor(
    private readonly context: Context,
    private readonly args: PageArguments,
    private readonly list: List<Row>,
  ) {
    this.order = list.order ?? OLDEST_FIRST;
    const positionIn = (field: 'after' | 'before') =>
      args[field]
        ? decodeCursor(context, { table: list.table, order: this.order }, args[field], field)
        : null;
    this.after = positionIn('after');
    this.before = positionIn('before');
  }

  get nodes(): Promise<Row[]> {
    const { shownAs } = this.list;
    return this.read().then(({ rows }) => (shownAs ? rows.map(shownAs) : rows));
  }

  get edges() {
    return this.nodes.then((rows) =>
      rows.map((node) => ({ node, cursor: () => this.cursorOf(node) })),
    );
  }

  get pageInfo() {
    const isBackward = this.args.last != null;
    return this.read().then(({ rows, hasMore }) => ({
      hasNextPage: isBackward ? this.before !== null : hasMore,
      hasPreviousPage: isBackward ? hasMore : this.after !== null,
      startCursor: this.cursorOf(rows[0]),
      endCursor: this.cursorOf(rows.at(-1)),
    }));
  }

  get totalCount(): Promise<number> {
    const { table, parts } = this.list;
    const { store } = this.context;
    const read = (lists: readonly Range[][]) => countLists(store, table, lists);
    return (this.count ??= this.loader('counts', read)
      .load(parts?.() ?? this.ranges().map(({ where }) => ({ where })))
      .then((total) => {
        if (total > 0 && !this.page) this.list.onRead?.(null);
        return total;
      }));
  }

  private read() {
    return (this.page ??= this.readPage());
  }

  /** The last rows of a list are the first of its reverse. */
  private async readPage() {
    const {
      order,
      after,
      before,
      context: { store },
      list: { table, walked },
      args: { first, last },
    } = this;
    const size = last ?? first ?? DEFAULT_PAGE_SIZE;
    const limit = size + 1;
    const way =
      last == null
        ? { order, after, before, limit }
        : { order: reversed(order), after: before, before: after, limit };
    const read = (queries: readonly PageQuery[]) => readPages(store, table, queries);
    const found =
      (walked && (await tryWalking(store, table, walked, way))) ??
      (await this.loader('pages', read).load({ ranges: this.ranges(), ...way }));
    const rows = found.slice(0, size);
    this.list.onRead?.(size === 0 ? found : rows);
    return { rows: last == null ? rows : rows.reverse(), hasMore: found.length > size };
  }

  private ranges(): Range[] {
    const { ranges } = this.list;
    return typeof ranges === 'function' ? ranges() : ranges;
  }

  private loader<Key, Value>(what: string, read: (keys: readonly Key[]) => Promise<Value[]>) {
    const name = `${what} of ${this.list.table.name} ${JSON.stringify(this.args)}`;
    return this.context.batch(name, read, LISTS_PER_STATEMENT);
  }

  private cursorOf(row: Row | undefined): string | null {
    const {
      order,
      list: { table },
    } = this;
    return row ? encodeCursor(this.context, { table, order }, positionOf(order, row)) : null;
  }
}
