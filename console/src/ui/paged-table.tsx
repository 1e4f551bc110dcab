import { useRef, type ReactNode } from 'react';
import { graphql } from '../generated';
import type { PlaceFragment } from '../generated/graphql';
import { t } from '../words';
import { SearchField } from './fields';
import { PAGE_SIZE, type ListAddress } from './list-address';
import { Loaded, shownData, type Query } from './loaded';
import { Table, type TableProps } from './table';
import { useOnceTrue } from './use-once-true';

graphql(`
  fragment Place on PageInfo {
    hasPreviousPage
    hasNextPage
    startCursor
    endCursor
  }
`);

export interface Connection<Row> {
  nodes: Row[];
  totalCount: number;
  pageInfo: PlaceFragment;
}

export interface PagedTableProps<Data, Row> extends TableProps<Row> {
  query: Query<Data>;
  list: (data: Data) => Connection<Row> | null | undefined;
  address: ListAddress;
  filters?: ReactNode;
  /** Lists that are usually short show their search field only once they need it. */
  short?: boolean;
  /** False for a list that the API cannot search. */
  searchable?: false;
  /** Null where something else stands in for an empty list. */
  empty: string | null;
}

export function PagedTable<Data, Row>(props: PagedTableProps<Data, Row>) {
  const { noun, query, address, filters, short, empty } = props;
  const data = shownData(query);
  const list = data && props.list(data);
  const search = address.get('search');
  const isPaged = list != null && (list.pageInfo.hasPreviousPage || list.pageInfo.hasNextPage);
  const searchable = useOnceTrue(!short || isPaged || search !== '');
  const top = useRef<HTMLDivElement>(null);

  function goToTop() {
    top.current?.focus({ preventScroll: true });
    if ((top.current?.getBoundingClientRect().top ?? 0) < 0) top.current?.scrollIntoView();
  }

  return (
    <div ref={top} className="list" tabIndex={-1} aria-busy={query.loading}>
      {props.searchable === false && filters && <div className="filters">{filters}</div>}
      {(props.searchable ?? searchable) && (
        <div className="filters">
          <SearchField
            label={t('Search {noun}', { noun })}
            search={search}
            onSearch={(text) => address.set({ search: text })}
          />
          {filters}
        </div>
      )}
      <Loaded query={query} value={list}>
        {(page) => (
          <>
            {page.nodes.length > 0 ? (
              <Table {...props} rows={page.nodes} />
            ) : (
              empty !== null && (
                <p className="placeholder card">
                  {search ? t('No {noun} match “{search}”.', { noun, search }) : empty}
                </p>
              )
            )}
            {isPaged && (
              <Pager
                noun={noun}
                page={page}
                address={address}
                isBusy={query.loading}
                onTurn={goToTop}
              />
            )}
          </>
        )}
      </Loaded>
    </div>
  );
}

interface PagerProps {
  noun: string;
  page: Connection<unknown>;
  address: ListAddress;
  isBusy: boolean;
  onTurn: () => void;
}

function Pager({ noun, page, address, isBusy, onTurn }: PagerProps) {
  const { nodes, totalCount, pageInfo } = page;
  const { rowsBefore } = address;

  function turn(way: 'before' | 'after', cursor: string | null, from: number) {
    // The page on show is still the old one, and its cursors with it.
    if (isBusy && address.get(way) === cursor) return;
    address.set(cursor && from > 0 ? { [way]: cursor, from: String(from) } : {}, {
      replace: false,
    });
    onTurn();
  }

  const back = () => turn('before', pageInfo.startCursor, rowsBefore - PAGE_SIZE);
  const forward = () => turn('after', pageInfo.endCursor, rowsBefore + nodes.length);
  return (
    <nav className="pager" aria-label={t('Pages of {noun}', { noun })}>
      <span aria-live="polite">
        {nodes.length > 0 &&
          t('{first}–{last} of {total}', {
            first: rowsBefore + 1,
            last: rowsBefore + nodes.length,
            total: totalCount,
          })}
      </span>
      <button
        aria-disabled={!pageInfo.hasPreviousPage}
        onClick={pageInfo.hasPreviousPage ? back : undefined}
      >
        {t('Previous')}
      </button>
      <button
        aria-disabled={!pageInfo.hasNextPage}
        onClick={pageInfo.hasNextPage ? forward : undefined}
      >
        {t('Next')}
      </button>
    </nav>
  );
}
