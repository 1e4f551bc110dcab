import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { UserStatus } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Picker } from '../../ui/picker';
import type { WorkspaceProps } from './workspace-link';

const GrantWorkspaceAccess = graphql(`
  mutation GrantWorkspaceAccess($workspaceId: ID!, $userId: ID!) {
    grantWorkspaceAccess(workspaceId: $workspaceId, userId: $userId) {
      __typename
    }
  }
`);

export const AssignWorkspaceAdmin = graphql(`
  mutation AssignWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {
    assignWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {
      __typename
    }
  }
`);

const AssignWorkspaceOwner = graphql(`
  mutation AssignWorkspaceOwner($workspaceId: ID!, $userId: ID!) {
    assignWorkspaceOwner(workspaceId: $workspaceId, userId: $userId) {
      __typename
    }
  }
`);

/** Someone other than the viewer: a workspace's `permissions` speak only of other people. */
function NewcomerPicker() {
  const { me, may } = useViewer();
  const status: UserStatus[] = may('USER_LIST_ALL_STATUS') ? ['ACTIVE', 'INVITED'] : ['ACTIVE'];
  return <Picker type="User" label="Person" name="userId" except={me.id} status={status} />;
}

export function GrantAccess({ workspace: { id, name, permissions } }: WorkspaceProps) {
  const permitted =
    permissions.includes('WORKSPACE_GRANT_ACCESS') &&
    permissions.includes('USER_GRANT_WORKSPACE_ACCESS');
  if (!permitted) return null;
  return (
    <Action
      label="Grant access"
      title={`Grant access to ${name}`}
      run={(value) => mutate(GrantWorkspaceAccess, { workspaceId: id, userId: value('userId') })}
      done={`Access to ${name} is granted.`}
    >
      <p>They become a member. A role that they already have here is kept.</p>
      <NewcomerPicker />
    </Action>
  );
}

export function AddAdmin({ workspace: { id, name, permissions } }: WorkspaceProps) {
  if (!permissions.includes('USER_ASSIGN_WORKSPACE_ADMIN')) return null;
  return (
    <Action
      label="Add admin"
      title={`Add an admin to ${name}`}
      run={(value) => mutate(AssignWorkspaceAdmin, { workspaceId: id, userId: value('userId') })}
      done={`The admin is added to ${name}.`}
    >
      <p>They need not be a member yet.</p>
      <NewcomerPicker />
    </Action>
  );
}

export function ChangeOwner({ workspace, ownerId }: WorkspaceProps & { ownerId?: string }) {
  const { id, name, permissions } = workspace;
  if (!permissions.includes('WORKSPACE_ASSIGN_OWNER')) return null;
  return (
    <Action
      label="Change owner"
      title={`Change the owner of ${name}`}
      run={(value) => mutate(AssignWorkspaceOwner, { workspaceId: id, userId: value('userId') })}
      done={`${name} has a new owner.`}
    >
      <p>The new owner becomes an admin, and the former owner stays one.</p>
      <Picker type="User" label="New owner" name="userId" except={ownerId} />
    </Action>
  );
}
