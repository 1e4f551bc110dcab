import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { graphql } from '../../generated';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, Muted, PersonLink, Time } from '../../ui/values';
import { ownedInWords, rolesInWords } from './holdings';

const AccessReview = graphql(`
  query AccessReview($first: Int, $after: String, $search: String) {
    accessReview(first: $first, after: $after, search: $search) {
      totalCount
      pageInfo {
        ...Place
      }
      findings {
        message
      }
      nodes {
        ...Holdings
        status
        lastActiveAt
        user {
          ...Person
        }
        findings {
          message
        }
      }
    }
  }
`);

export function AccessReviewPage() {
  const paging = usePaging();
  const { data, ...progress } = useData(AccessReview, paging.variables);
  return (
    <Page title="Access review" lead="What each person holds, and what deserves a look.">
      {data?.accessReview?.findings?.map(({ message }) => (
        <p key={message} className="callout warn">
          {message}
        </p>
      ))}
      <PagedTable
        noun="people"
        empty="There is nobody to review."
        list={data?.accessReview}
        progress={progress}
        paging={paging}
        rowKey={({ user }) => user?.id}
        columns={{
          Person: ({ user }) => (user ? <PersonLink person={user} /> : HIDDEN),
          State: ({ status }) => <Badge value={status} />,
          Roles: (entry) => rolesInWords(entry).join(', ') || <Muted>None</Muted>,
          Owns: ({ owns }) => ownedInWords(owns).join(', ') || <Muted>Nothing</Muted>,
          'Last active': ({ lastActiveAt }) => <Time at={lastActiveAt} />,
          Findings: ({ findings }) =>
            findings.length === 0 ? (
              <Muted>None</Muted>
            ) : (
              findings.map(({ message }) => (
                <p key={message} className="finding">
                  {message}
                </p>
              ))
            ),
        }}
      />
    </Page>
  );
}
