import { useListAddress, type ListAddress } from '../../ui/list-address';
import { Fault, shownData, type Query } from '../../ui/loaded';
import { PagedTable, type Connection, type PagedTableProps } from '../../ui/paged-table';
import { t } from '../../words';

// The API lists requests for own roles apart from those for built-in ones.

/** The two lists share their filters, and each has its own page. */
export function useTwinAddresses(prefix = ''): [builtIn: ListAddress, own: ListAddress] {
  const address = useListAddress(prefix);
  const firstPage = { 'roles.after': '', 'roles.before': '', 'roles.from': '' };
  const set: ListAddress['set'] = (changes, options) =>
    address.set({ ...firstPage, ...changes }, options);
  return [{ ...address, set }, useListAddress(`${prefix}roles.`)];
}

interface TwinProps<Data, Row> extends PagedTableProps<Data, Row> {
  twin: { query: Query<{ list: Connection<Row> | null }>; address: ListAddress };
}

/** The list about own roles follows the other, if it has anything. */
export function TwinTables<Data, Row>({ twin, ...props }: TwinProps<Data, Row>) {
  const hasTwinRows = (shownData(twin.query)?.list?.totalCount ?? 0) > 0;
  const { rowKey, columns, actions } = props;
  return (
    <>
      <PagedTable {...props} empty={hasTwinRows ? null : props.empty} />
      {!hasTwinRows && (
        <>
          <Fault query={twin.query} />
          <div aria-busy={twin.query.loading} hidden />
        </>
      )}
      {hasTwinRows && (
        <PagedTable
          {...{ ...twin, rowKey, columns, actions }}
          noun={t('{noun} (own roles)', { noun: props.noun })}
          list={({ list }) => list}
          searchable={false}
          empty={props.empty}
        />
      )}
    </>
  );
}
