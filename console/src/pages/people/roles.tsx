import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN } from '../../ui/values';
import { Leave } from '../workspaces/member-actions';
import { WorkspaceLink } from '../workspaces/workspace-link';

const Roles = graphql(`
  query Roles($id: ID!, $own: Boolean!, $first: Int, $after: String, $search: String) {
    me @include(if: $own) {
      ...RolesPage
    }
    user(id: $id) @skip(if: $own) {
      ...RolesPage
    }
  }

  fragment RolesPage on User {
    memberships(first: $first, after: $after, search: $search) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        role
        permissions
        workspace {
          ...WorkspaceSummary
        }
      }
    }
  }
`);

export function RolesSection({ userId }: { userId: string }) {
  const own = useViewer().me.id === userId;
  const paging = usePaging();
  const { data, ...progress } = useData(Roles, { id: userId, own, ...paging.variables });
  return (
    <Section title="Workspace roles">
      <PagedTable
        noun="roles"
        short
        empty="No role in any workspace."
        list={(data?.me ?? data?.user)?.memberships}
        progress={progress}
        paging={paging}
        rowKey={({ workspace }) => workspace?.id}
        columns={{
          Workspace: ({ workspace }) =>
            workspace ? <WorkspaceLink workspace={workspace} /> : HIDDEN,
          Key: ({ workspace }) => <code>{workspace?.key}</code>,
          Role: ({ role }) => <Badge value={role} />,
        }}
        actions={({ workspace, permissions }) =>
          own &&
          workspace &&
          permissions.includes('USER_REVOKE_WORKSPACE_ACCESS') && <Leave workspace={workspace} />
        }
      />
    </Section>
  );
}
