import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import { useListAddress } from '../../ui/list-address';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { NONE } from '../../ui/values';
import { listed, t } from '../../words';
import { MapGroup } from './map-group';
import { GroupLink, mappedRoleInWords } from './mappings';

const DirectoryGroups = graphql(`
  query DirectoryGroups($search: String, $after: String, $before: String, $last: Int) {
    directoryGroups(search: $search, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        name
        mappings {
          ...Mapping
        }
      }
    }
  }
`);

export function GroupsPage() {
  const address = useListAddress();
  const query = useQuery(DirectoryGroups, { variables: address.variables });
  return (
    <Page
      title={t('Groups')}
      lead={t(
        'They come from your directory. A group gives nothing until someone maps it to a role.',
      )}
    >
      <PagedTable
        noun={t('Groups').toLowerCase()}
        empty={t('No directory has sent any groups.')}
        query={query}
        list={({ directoryGroups }) => directoryGroups}
        address={address}
        rowKey={({ id }) => id}
        columns={{
          [t('Name')]: (group) => <GroupLink group={group} />,
          [t('Roles')]: ({ mappings }) => listed(mappings.map(mappedRoleInWords)) || NONE,
        }}
        actions={(group) => <MapGroup group={group} />}
      />
    </Page>
  );
}
