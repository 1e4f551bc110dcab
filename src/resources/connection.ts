import type { Context } from '../context';
import {
  countLists,
  readPages,
  type PageQuery,
  type Range,
  type Sql,
  type StoredRow,
  type Table,
} from '../db';
import { cleanSearch } from '../input/text';
import { decodeCursor, encodeCursor } from './cursor';

export const DEFAULT_PAGE_SIZE = 25;
const LISTS_PER_STATEMENT = 100;

export interface PageArguments {
  first?: number | null;
  after?: string | null;
  search?: string | null;
}

export interface List<Row> {
  table: Table<Row>;
  ranges: Range[];
  /** The same rows as conditions that none meets twice, where the ranges may overlap. */
  parts?: () => Sql[];
  newestFirst?: boolean;
}

export function searchOf(context: Context, args: PageArguments): string | null {
  return cleanSearch(context.services.settings, args.search);
}

/**
 * One page of a list. Rows and count are each read only if asked for. Lists share a statement only
 * if they search for the same text, since each search can read the whole table.
 */
export class Connection<Row extends StoredRow> {
  private readonly size: number;
  private readonly afterSeq: number | null;
  private readonly search: string;
  private count: Promise<number> | undefined;
  private page: Promise<{ rows: Row[]; hasNextPage: boolean }> | undefined;

  constructor(
    private readonly context: Context,
    args: PageArguments,
    private readonly list: List<Row>,
  ) {
    this.search = searchOf(context, args) ?? '';
    this.size = args.first ?? DEFAULT_PAGE_SIZE;
    this.afterSeq = args.after ? decodeCursor(context, list.table, args.after) : null;
  }

  get nodes(): Promise<Row[]> {
    return this.read().then(({ rows }) => rows);
  }

  get edges() {
    return this.nodes.then((rows) => rows.map((node) => ({ node, cursor: this.cursorOf(node) })));
  }

  get pageInfo() {
    return this.read().then(({ rows, hasNextPage }) => ({
      hasNextPage,
      hasPreviousPage: this.afterSeq !== null,
      startCursor: this.cursorOf(rows[0]),
      endCursor: this.cursorOf(rows.at(-1)),
    }));
  }

  get totalCount(): Promise<number> {
    const { table, ranges, parts } = this.list;
    const { store } = this.context;
    return (this.count ??= this.context
      .batch(
        `counts of ${table.name} with ${this.search}`,
        (lists: readonly Sql[][]) => countLists(store, table, lists),
        LISTS_PER_STATEMENT,
      )
      .load(parts?.() ?? ranges.map(({ where }) => where)));
  }

  private read() {
    const { table, ranges, newestFirst = false } = this.list;
    const { store } = this.context;
    return (this.page ??= this.context
      .batch(
        `pages of ${table.name} with ${this.search}`,
        (queries: readonly PageQuery[]) => readPages(store, table, queries),
        LISTS_PER_STATEMENT,
      )
      .load({ ranges, newestFirst, afterSeq: this.afterSeq, limit: this.size + 1 })
      .then((rows) => ({ rows: rows.slice(0, this.size), hasNextPage: rows.length > this.size })));
  }

  private cursorOf(row: Row | undefined): string | null {
    return row ? encodeCursor(this.context, this.list.table, row.seq) : null;
  }
}
