import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, PersonLink } from '../../ui/values';
import { AddAdmin, GrantAccess } from './admit-actions';
import { MemberActions } from './member-actions';
import type { WorkspaceProps } from './workspace-link';

const Members = graphql(`
  query Members($id: ID!, $seesStates: Boolean!, $first: Int, $after: String, $search: String) {
    workspace(id: $id) {
      members(first: $first, after: $after, search: $search) {
        totalCount
        pageInfo {
          ...Place
        }
        nodes {
          role
          permissions
          user {
            ...Person
            email
            status @include(if: $seesStates)
          }
        }
      }
    }
  }
`);

export function MembersSection({ workspace, ownerId }: WorkspaceProps & { ownerId?: string }) {
  const seesStates = useViewer().may('USER_LIST_ALL_STATUS');
  const paging = usePaging();
  const { data, ...progress } = useData(Members, {
    id: workspace.id,
    seesStates,
    ...paging.variables,
  });
  return (
    <Section
      title="Members"
      actions={
        <>
          <AddAdmin workspace={workspace} />
          <GrantAccess workspace={workspace} />
        </>
      }
    >
      <PagedTable
        noun="members"
        short
        empty="This workspace has no members."
        list={data?.workspace?.members}
        progress={progress}
        paging={paging}
        rowKey={({ user }) => user?.id}
        columns={{
          Name: ({ user }) => (user ? <PersonLink person={user} /> : HIDDEN),
          Email: ({ user }) => user?.email ?? HIDDEN,
          State: seesStates && (({ user }) => user?.status && <Badge value={user.status} />),
          Role: ({ role, user }) => (
            <>
              <Badge value={role} /> {user && user.id === ownerId && <Badge value="OWNER" />}
            </>
          ),
        }}
        // The owner can be neither demoted nor removed until there is another.
        actions={({ user, ...membership }) =>
          user &&
          user.id !== ownerId && <MemberActions workspace={workspace} user={user} {...membership} />
        }
      />
    </Section>
  );
}
