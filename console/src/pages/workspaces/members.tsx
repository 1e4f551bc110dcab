import { skipToken, useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, Muted, PersonLink } from '../../ui/values';
import { t } from '../../words';
import { FromGroups } from '../groups/mappings';
import { RefusedInvitations } from '../people/invite';
import { RoleEnd } from '../roles/role-end';
import { AddAdmin, GrantAccess, InviteToWorkspace } from './admit-actions';
import { MemberActions } from './member-actions';
import type { WorkspaceProps } from './workspace-link';

const Members = graphql(`
  query Members(
    $id: ID!
    $seesStates: Boolean!
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    workspace(id: $id) {
      members(search: $search, after: $after, before: $before, last: $last) {
        totalCount
        pageInfo {
          ...Place
        }
        nodes {
          role
          expiresAt
          staysMember
          groups {
            id
            name
          }
          mayLengthen
          permissions
          user {
            ...Person
            status @include(if: $seesStates)
          }
        }
      }
    }
  }
`);

export function MembersSection({ workspace, ownerId }: WorkspaceProps & { ownerId?: string }) {
  const seesStates = useViewer().may('USER_LIST_ALL_STATUS');
  const address = useListAddress();
  const mayRead = workspace.permissions.includes('WORKSPACE_READ');
  const variables = { id: workspace.id, seesStates, ...address.variables };
  const query = useQuery(Members, mayRead ? { variables } : skipToken);
  return (
    <Section
      title={t('Members')}
      lead={!mayRead && t('The list of members is hidden from you.')}
      actions={
        <>
          <AddAdmin workspace={workspace} />
          <GrantAccess workspace={workspace} />
          <InviteToWorkspace workspace={workspace} />
        </>
      }
    >
      <RefusedInvitations />
      {mayRead && (
        <PagedTable
          noun={t('Members').toLowerCase()}
          short
          empty={t('This workspace has no members.')}
          query={query}
          list={(data) => data.workspace?.members}
          address={address}
          rowKey={({ user }) => user?.id}
          columns={{
            [t('Name')]: ({ user }) => (user ? <PersonLink person={user} /> : HIDDEN),
            [t('Email')]: ({ user }) =>
              user?.isServiceAccount ? (
                <Muted>{t('Service account')}</Muted>
              ) : (
                (user?.email ?? HIDDEN)
              ),
            [t('State')]:
              seesStates && (({ user }) => user?.status && <Badge value={user.status} />),
            [t('Role')]: ({ role, user, expiresAt, staysMember, groups }) => (
              <>
                <Badge value={role} /> {user && user.id === ownerId && <Badge value="OWNER" />}
                <RoleEnd at={expiresAt} staysMember={staysMember} />
                <FromGroups groups={groups} />
              </>
            ),
          }}
          // The owner can be neither demoted nor removed until there is another.
          actions={({ user, ...membership }) =>
            user &&
            user.id !== ownerId && (
              <MemberActions workspace={workspace} user={user} {...membership} />
            )
          }
        />
      )}
    </Section>
  );
}
