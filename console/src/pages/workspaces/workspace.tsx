import { mutate } from '../../api/client';
import { useData } from '../../api/use-data';
import { graphql } from '../../generated';
import type { WorkspaceDetailsQuery } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field, TextArea } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Facts, Page } from '../../ui/page';
import { PersonLink, Time } from '../../ui/values';
import { ChangeOwner } from './admit-actions';
import { MembersSection } from './members';

const WorkspaceDetails = graphql(`
  query WorkspaceDetails($id: ID!) {
    workspace(id: $id) {
      ...WorkspaceSummary
      description
      createdAt
      version
      owner {
        ...Person
      }
    }
  }
`);

const UpdateWorkspace = graphql(`
  mutation UpdateWorkspace($id: ID!, $input: UpdateWorkspaceInput!) {
    updateWorkspace(id: $id, input: $input) {
      __typename
    }
  }
`);

export function WorkspacePage({ id }: { id: string }) {
  const { data, ...progress } = useData(WorkspaceDetails, { id });
  const workspace = data?.workspace;
  return (
    <Page
      title={workspace?.name ?? 'Workspace'}
      lead={workspace?.description}
      actions={
        workspace && (
          <>
            <Edit workspace={workspace} />
            <ChangeOwner workspace={workspace} ownerId={workspace.owner?.id} />
          </>
        )
      }
    >
      <Loaded progress={progress} value={workspace}>
        {(found) => (
          <>
            <Facts
              facts={{
                Key: <code>{found.key}</code>,
                Owner: <PersonLink person={found.owner} />,
                Created: <Time at={found.createdAt} />,
              }}
            />
            <MembersSection workspace={found} ownerId={found.owner?.id} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

function Edit({ workspace }: { workspace: NonNullable<WorkspaceDetailsQuery['workspace']> }) {
  const { id, name, description, version, permissions } = workspace;
  if (!permissions.includes('WORKSPACE_EDIT')) return null;
  const save = (value: Values) =>
    mutate(UpdateWorkspace, {
      id,
      input: {
        name: value('name'),
        description: value('description') || null,
        expectedVersion: version,
      },
    });
  return (
    <Action
      label="Edit"
      submit="Save"
      title={`Edit ${name}`}
      run={save}
      done="The workspace is saved."
    >
      <Field label="Name" name="name" defaultValue={name} required />
      <TextArea
        label="Description (optional)"
        name="description"
        defaultValue={description ?? ''}
      />
    </Action>
  );
}
