import { useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge } from '../../ui/values';
import { t } from '../../words';
import { RolesFromGroups } from '../groups/mappings';
import { LengthenSeat } from '../roles/lengthen';
import { RoleEnd } from '../roles/role-end';
import { Leave } from '../workspaces/member-actions';
import { WorkspaceLink } from '../workspaces/workspace-link';

const Roles = graphql(`
  query Roles(
    $id: ID!
    $own: Boolean!
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    me @include(if: $own) {
      ...RolesPage
    }
    user(id: $id) @skip(if: $own) {
      ...RolesPage
    }
  }

  fragment RolesPage on User {
    groupMappings {
      ...Mapping
    }
    memberships(search: $search, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        role
        expiresAt
        staysMember
        mayLengthen
        permissions
        workspace {
          ...WorkspaceSummary
        }
      }
    }
  }
`);

export function RolesSection({ userId, name }: { userId: string; name: string }) {
  const own = useViewer().me.id === userId;
  const address = useListAddress('roles.');
  const query = useQuery(Roles, { variables: { id: userId, own, ...address.variables } });
  return (
    <Section title={t('Workspace roles')}>
      <PagedTable
        noun={t('Roles').toLowerCase()}
        short
        empty={t('No role in any workspace.')}
        query={query}
        list={({ me, user }) => (me ?? user)?.memberships}
        address={address}
        rowKey={({ workspace }) => workspace?.id}
        columns={{
          [t('Workspace')]: ({ workspace }) => <WorkspaceLink workspace={workspace} />,
          [t('Key')]: ({ workspace }) => <code>{workspace?.key}</code>,
          [t('Role')]: ({ role, expiresAt, staysMember }) => (
            <>
              <Badge value={role} /> <RoleEnd at={expiresAt} staysMember={staysMember} />
            </>
          ),
        }}
        actions={({ workspace, ...seat }) =>
          workspace && (
            <>
              <LengthenSeat workspace={workspace} userId={userId} name={name} {...seat} />
              {own && seat.permissions.includes('USER_REVOKE_WORKSPACE_ACCESS') && (
                <Leave workspace={workspace} />
              )}
            </>
          )
        }
      />
      <RolesFromGroups mappings={(query.data?.me ?? query.data?.user)?.groupMappings ?? []} />
    </Section>
  );
}
