import { useQuery } from '@apollo/client/react';
import { useParams } from 'react-router';
import { change } from '../../api/change';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { MappingFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { useListAddress } from '../../ui/list-address';
import { Loaded } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Table } from '../../ui/table';
import { Badge, HIDDEN, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { MapGroup } from './map-group';
import { mappedRoleInWords } from './mappings';

const DirectoryGroup = graphql(`
  query DirectoryGroup($id: ID!) {
    directoryGroup(id: $id) {
      id
      name
      mappings {
        ...Mapping
        mayUnmap
        createdAt
        createdBy {
          ...Person
        }
      }
    }
  }
`);

const GroupMembers = graphql(`
  query GroupMembers($id: ID!, $search: String, $after: String, $before: String, $last: Int) {
    directoryGroup(id: $id) {
      id
      members(search: $search, after: $after, before: $before, last: $last) {
        totalCount
        pageInfo {
          ...Place
        }
        nodes {
          ...Person
          status
        }
      }
    }
  }
`);

const UnmapDirectoryGroup = graphql(`
  mutation UnmapDirectoryGroup($id: ID!) {
    unmapDirectoryGroup(id: $id)
  }
`);

export function GroupPage() {
  const { id = '' } = useParams();
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const query = useQuery(DirectoryGroup, { variables: { id } });
  const group = query.data?.directoryGroup;
  return (
    <Page title={group?.name ?? t('Group')} actions={group && <MapGroup group={group} />}>
      <Loaded query={query} value={group}>
        {({ mappings }) => (
          <>
            <Section
              title={t('Roles')}
              lead={t('A mapping gives nothing to the person who made it.')}
            >
              {mappings.length === 0 ? (
                <p className="placeholder card">
                  {t('This group gives no role that you can see.')}
                </p>
              ) : (
                <Table
                  noun={t('Roles').toLowerCase()}
                  rows={mappings}
                  rowKey={(mapping) => mapping.id}
                  columns={{
                    [t('Role')]: mappedRoleInWords,
                    [t('Mapped by')]: ({ createdBy }) =>
                      createdBy ? <PersonLink person={createdBy} /> : HIDDEN,
                    [t('Created')]: ({ createdAt }) => <Time at={createdAt} />,
                  }}
                  actions={(mapping) => mapping.mayUnmap && <Unmap mapping={mapping} />}
                />
              )}
            </Section>
            {oversees && <MembersSection id={id} />}
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Unmap({ mapping }: { mapping: MappingFragment }) {
  return (
    <Action
      label={t('Remove mapping')}
      tone="danger"
      title={t('Stop giving the role of {role}?', { role: mappedRoleInWords(mapping) })}
      change={() => change(UnmapDirectoryGroup, { id: mapping.id })}
      done={t('The mapping is removed.')}
    >
      <p>{t('The members lose the role, unless they have it by hand or from another group.')}</p>
    </Action>
  );
}

function MembersSection({ id }: { id: string }) {
  const address = useListAddress();
  const query = useQuery(GroupMembers, { variables: { id, ...address.variables } });
  return (
    <Section title={t('Members')} lead={t('Only the directory changes them.')}>
      <PagedTable
        noun={t('Members').toLowerCase()}
        short
        empty={t('There is nobody to show.')}
        query={query}
        list={({ directoryGroup }) => directoryGroup?.members}
        address={address}
        rowKey={(person) => person.id}
        columns={{
          [t('Name')]: (person) => <PersonLink person={person} />,
          [t('State')]: ({ status }) => status && <Badge value={status} />,
        }}
      />
    </Section>
  );
}
