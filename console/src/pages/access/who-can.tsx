import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import type { WhoCanQueryVariables } from '../../generated/graphql';
import { useListAddress } from '../../ui/list-address';
import { PagedTable } from '../../ui/paged-table';
import { PersonLink } from '../../ui/values';
import { t } from '../../words';

const WhoCan = graphql(`
  query WhoCan(
    $permission: Permission!
    $id: ID
    $workspaceId: ID
    $at: DateTime
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    whoCan(
      permission: $permission
      id: $id
      workspaceId: $workspaceId
      at: $at
      search: $search
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Person
      }
    }
  }
`);

export function WhoCanList(question: WhoCanQueryVariables) {
  // Each question has a page of its own.
  const address = useListAddress(`${Object.values(question).join('-')}.`);
  const query = useQuery(WhoCan, { variables: { ...question, ...address.variables } });
  return (
    <PagedTable
      noun={t('People who are allowed')}
      short
      empty={t('Nobody')}
      query={query}
      list={({ whoCan }) => whoCan}
      address={address}
      rowKey={({ id }) => id}
      columns={{ [t('Person')]: (person) => <PersonLink person={person} /> }}
    />
  );
}
