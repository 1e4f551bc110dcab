import { mutate } from '../../api/client';
import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field, TextArea } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Picker } from '../../ui/picker';
import { HIDDEN, PersonLink } from '../../ui/values';
import { GrantAccess } from './admit-actions';
import { WorkspaceLink } from './workspace-link';

const Workspaces = graphql(`
  query Workspaces($first: Int, $after: String, $search: String) {
    workspaces(first: $first, after: $after, search: $search) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...WorkspaceSummary
        owner {
          ...Person
        }
      }
    }
  }
`);

const CreateWorkspace = graphql(`
  mutation CreateWorkspace($input: CreateWorkspaceInput!) {
    createWorkspace(input: $input) {
      __typename
    }
  }
`);

function create(value: Values) {
  const input = {
    key: value('key'),
    name: value('name'),
    description: value('description') || undefined,
    ownerId: value('ownerId') || undefined,
  };
  return mutate(CreateWorkspace, { input });
}

export function WorkspacesPage() {
  const { me, may } = useViewer();
  const paging = usePaging();
  const { data, ...progress } = useData(Workspaces, paging.variables);
  return (
    <Page
      title="Workspaces"
      lead="Each team’s place for pipelines, plans and gatekeepers."
      actions={
        may('WORKSPACE_CREATE') && (
          <Action
            label="Create workspace"
            tone="primary"
            title="Create a workspace"
            run={create}
            done="The workspace is created."
          >
            <Field label="Name" name="name" autoComplete="off" required />
            <Field
              label="Key"
              name="key"
              hint="Three letters or digits. It never changes."
              maxLength={3}
              autoComplete="off"
              required
            />
            <TextArea label="Description (optional)" name="description" />
            <Picker
              type="User"
              label="Owner"
              name="ownerId"
              none="Me"
              except={me.id}
              hint="The owner is its first admin."
            />
          </Action>
        )
      }
    >
      <PagedTable
        noun="workspaces"
        empty="There is no workspace that you may see."
        list={data?.workspaces}
        progress={progress}
        paging={paging}
        rowKey={({ id }) => id}
        columns={{
          Name: (workspace) => <WorkspaceLink workspace={workspace} />,
          Key: ({ key }) => <code>{key}</code>,
          // A null is either a denial or no owner; `permissions` tells which.
          Owner: ({ owner, permissions }) =>
            permissions.includes('WORKSPACE_READ') ? <PersonLink person={owner} /> : HIDDEN,
        }}
        actions={(workspace) => <GrantAccess workspace={workspace} />}
      />
    </Page>
  );
}
