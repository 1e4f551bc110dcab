import type { ReactNode } from 'react';
import type { Progress } from '../api/use-data';
import type { Paging } from '../api/use-paging';
import { graphql } from '../generated';
import type { PlaceFragment } from '../generated/graphql';
import { SearchField } from './fields';
import { Loaded } from './loaded';
import { useOnceTrue } from './use-once-true';

graphql(`
  fragment Place on PageInfo {
    hasNextPage
    endCursor
  }
`);

interface Connection<Row> {
  nodes: Row[];
  totalCount: number;
  pageInfo: PlaceFragment;
}

interface PagedTableProps<Row> {
  /** What the rows are, in the plural: `people`. */
  noun: string;
  list: Connection<Row> | null | undefined;
  progress: Progress;
  paging: Paging;
  rowKey: (row: Row) => string | undefined;
  /** What each column shows, by its title. */
  columns: Record<string, ((row: Row) => ReactNode) | false>;
  actions?: (row: Row) => ReactNode;
  filters?: ReactNode;
  /** Lists that are usually short show their search field only once they need it. */
  short?: boolean;
  empty: string;
}

export function PagedTable<Row>(props: PagedTableProps<Row>) {
  const { noun, list, progress, paging, filters, short, empty } = props;
  const searchable = useOnceTrue(!short || isPaged(list, paging));
  return (
    <div className="list" aria-busy={progress.loading}>
      {searchable && (
        <div className="filters">
          <SearchField label={`Search ${noun}`} onSearch={paging.setSearch} />
          {filters}
        </div>
      )}
      <Loaded progress={progress} value={list}>
        {(page) => (
          <>
            {page.nodes.length > 0 ? (
              <Table {...props} rows={page.nodes} />
            ) : (
              <p className="placeholder card">
                {paging.search ? `No ${noun} match “${paging.search}”.` : empty}
              </p>
            )}
            {isPaged(page, paging) && <Pager noun={noun} page={page} paging={paging} />}
          </>
        )}
      </Loaded>
    </div>
  );
}

function isPaged(page: Connection<unknown> | null | undefined, paging: Paging): boolean {
  return paging.rowsBefore > 0 || page?.pageInfo.hasNextPage === true;
}

function Table<Row>({
  noun,
  rows,
  rowKey,
  columns,
  actions,
}: PagedTableProps<Row> & { rows: Row[] }) {
  const shown = Object.entries(columns).flatMap(([title, cell]) => (cell ? [{ title, cell }] : []));
  return (
    <table className="rows card" aria-label={noun}>
      <thead>
        <tr>
          {shown.map(({ title }) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
          {actions && (
            <th scope="col">
              <span className="unseen">Actions</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={rowKey(row) ?? index}>
            {shown.map(({ title, cell }) => (
              <td key={title} data-title={title}>
                <div>{cell(row)}</div>
              </td>
            ))}
            {actions && (
              <td>
                <div className="actions">{actions(row)}</div>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Pager({
  noun,
  page,
  paging,
}: {
  noun: string;
  page: Connection<unknown>;
  paging: Paging;
}) {
  const { rowsBefore } = paging;
  const next = page.pageInfo.hasNextPage ? page.pageInfo.endCursor : null;
  return (
    <nav className="pager" aria-label={`Pages of ${noun}`}>
      <span aria-live="polite">
        {page.nodes.length > 0 &&
          `${rowsBefore + 1}–${rowsBefore + page.nodes.length} of ${page.totalCount}`}
      </span>
      <button aria-disabled={rowsBefore === 0} onClick={paging.back}>
        Previous
      </button>
      <button
        aria-disabled={!next}
        onClick={() => {
          if (next) paging.forward(next);
        }}
      >
        Next
      </button>
    </nav>
  );
}
