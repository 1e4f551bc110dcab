import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, ObjectLink } from '../../ui/values';
import { t } from '../../words';

const RunResults = graphql(`
  query RunResults($id: ID!, $status: ResultStatus, $after: String, $before: String, $last: Int) {
    execution(id: $id) {
      id
      results(status: $status, after: $after, before: $before, last: $last) {
        totalCount
        pageInfo {
          ...Place
        }
        edges {
          cursor
          node {
            name
            status
            durationMs
            message
            case {
              caseId
              key
              name
            }
          }
        }
      }
    }
  }
`);

/** A run's failures, or all of its results. */
export function ResultsSection({ runId, status }: { runId: string; status?: 'FAILED' }) {
  const address = useListAddress(status ? 'failures.' : 'results.');
  const { after, before, last } = address.variables;
  const query = useQuery(RunResults, { variables: { id: runId, status, after, before, last } });
  const title = status ? t('Failures') : t('All results');
  return (
    <Section title={title}>
      <PagedTable
        noun={title}
        searchable={false}
        empty={t('None')}
        query={query}
        list={({ execution }) => {
          const page = execution?.results;
          return (
            page && { ...page, nodes: page.edges.map(({ cursor, node }) => ({ cursor, ...node })) }
          );
        }}
        address={address}
        rowKey={({ cursor }) => cursor}
        columns={{
          [t('Test')]: ({ name, message }) => (
            <>
              {name}
              {status && message && <pre className="output">{message}</pre>}
            </>
          ),
          [t('State')]: (result) => <Badge value={result.status} />,
          [t('Case')]: (result) =>
            result.case && (
              <ObjectLink type="Case" to={{ ...result.case, id: result.case.caseId }} />
            ),
          [t('Duration')]: ({ durationMs }) =>
            durationMs !== null && t('{count} ms', { count: durationMs }),
        }}
      />
    </Section>
  );
}
