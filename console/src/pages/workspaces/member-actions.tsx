import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { Permission, PersonFragment, WorkspaceRole } from '../../generated/graphql';
import { navigate } from '../../router';
import { Action } from '../../ui/action';
import { AssignWorkspaceAdmin } from './admit-actions';
import type { WorkspaceProps } from './workspace-link';

const RemoveWorkspaceAdmin = graphql(`
  mutation RemoveWorkspaceAdmin($workspaceId: ID!, $userId: ID!) {
    removeWorkspaceAdmin(workspaceId: $workspaceId, userId: $userId) {
      __typename
    }
  }
`);

const RevokeWorkspaceAccess = graphql(`
  mutation RevokeWorkspaceAccess($workspaceId: ID!, $userId: ID!) {
    revokeWorkspaceAccess(workspaceId: $workspaceId, userId: $userId)
  }
`);

const LeaveWorkspace = graphql(`
  mutation LeaveWorkspace($workspaceId: ID!) {
    leaveWorkspace(workspaceId: $workspaceId)
  }
`);

interface MemberProps extends WorkspaceProps {
  user: PersonFragment;
  role: WorkspaceRole;
  /** What the viewer may do to this user in this workspace. */
  permissions: Permission[];
}

export function MemberActions({ workspace, user, role, permissions }: MemberProps) {
  const own = useViewer().me.id === user.id;
  const ids = { workspaceId: workspace.id, userId: user.id };
  const mayAssign = permissions.includes('USER_ASSIGN_WORKSPACE_ADMIN');
  const mayRemove = permissions.includes('USER_REVOKE_WORKSPACE_ACCESS');
  return (
    <>
      {mayAssign && role === 'MEMBER' && (
        <Action
          label="Make admin"
          title={`Make ${user.name} an admin of ${workspace.name}?`}
          run={() => mutate(AssignWorkspaceAdmin, ids)}
          done={`${user.name} is an admin.`}
        >
          <p>Here they get all that the matrix allows in its “Workspace admin” column.</p>
        </Action>
      )}
      {mayAssign && role === 'ADMIN' && (
        <Action
          label="Make member"
          title={`Make ${user.name} a plain member?`}
          run={() => mutate(RemoveWorkspaceAdmin, ids)}
          done={`${user.name} is a plain member.`}
        >
          <p>They stay in {workspace.name} and keep what they own.</p>
        </Action>
      )}
      {mayRemove && own && <Leave workspace={workspace} onLeft={() => navigate('/workspaces')} />}
      {mayRemove && !own && workspace.permissions.includes('WORKSPACE_REVOKE_ACCESS') && (
        <Action
          label="Revoke"
          tone="danger"
          title={`Remove ${user.name} from ${workspace.name}?`}
          run={() => mutate(RevokeWorkspaceAccess, ids)}
          done={`${user.name} is removed.`}
        >
          <p>What they own here passes to the workspace’s owner.</p>
        </Action>
      )}
    </>
  );
}

export function Leave({ workspace, onLeft }: WorkspaceProps & { onLeft?: () => void }) {
  return (
    <Action
      label="Leave"
      tone="danger"
      title={`Leave ${workspace.name}?`}
      run={() => mutate(LeaveWorkspace, { workspaceId: workspace.id }).then(onLeft)}
      done={`You have left ${workspace.name}.`}
    >
      <p>What you own there passes to the workspace’s owner.</p>
    </Action>
  );
}
