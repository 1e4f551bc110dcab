import { useNavigate } from 'react-router';
import { change } from '../../api/change';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { Permission, PersonFragment, WorkspaceRole } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { EndField } from '../roles/end-field';
import { makeAdmin, tellingEnd } from '../roles/give-role';
import { LengthenSeat } from '../roles/lengthen';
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
  expiresAt: string | null;
  mayLengthen: boolean;
  /** What the viewer may do to this user in this workspace. */
  permissions: Permission[];
}

export function MemberActions(props: MemberProps) {
  const { workspace, user, role, expiresAt, mayLengthen, permissions } = props;
  const navigate = useNavigate();
  const own = useViewer().me.id === user.id;
  const ids = { workspaceId: workspace.id, userId: user.id };
  const names = { name: nameOf(user), workspace: workspace.name };
  const mayAssign = permissions.includes('USER_ASSIGN_WORKSPACE_ADMIN');
  const mayRemove = permissions.includes('USER_REVOKE_WORKSPACE_ACCESS');
  return (
    <>
      <LengthenSeat
        userId={user.id}
        name={names.name}
        {...{ workspace, role, expiresAt, mayLengthen }}
      />
      {mayAssign && role === 'MEMBER' && (
        <Action
          label={t('Make admin')}
          title={t('Make {name} an admin of {workspace}?', names)}
          run={(value) => makeAdmin(ids, value)}
          done={tellingEnd(t('{name} is an admin.', names))}
        >
          <p>{t('Here they get all that the matrix allows in its “Workspace admin” column.')}</p>
          <EndField />
        </Action>
      )}
      {mayAssign && role === 'ADMIN' && (
        <Action
          label={t('Make member')}
          title={t('Make {name} a plain member?', names)}
          change={() => change(RemoveWorkspaceAdmin, ids)}
          done={t('{name} is a plain member.', names)}
        >
          <p>{t('They stay in {workspace} and keep what they own.', names)}</p>
        </Action>
      )}
      {own && mayRemove && <Leave workspace={workspace} onLeft={() => navigate('/workspaces')} />}
      {!own && (mayRemove || !workspace.permissions.includes('WORKSPACE_REVOKE_ACCESS')) && (
        <Action
          label={t('Revoke')}
          tone="danger"
          isFinal
          title={t('Remove {name} from {workspace}?', names)}
          on={workspace}
          needs={['WORKSPACE_REVOKE_ACCESS']}
          change={() => change(RevokeWorkspaceAccess, ids)}
          done={t('{name} is removed.', names)}
        >
          <p>
            {t(
              'What they own here passes to the workspace’s owner, and does not come back if they return.',
            )}
          </p>
        </Action>
      )}
    </>
  );
}

export function Leave({
  workspace: { id, name },
  onLeft,
}: WorkspaceProps & { onLeft?: () => unknown }) {
  return (
    <Action
      label={t('Leave')}
      tone="danger"
      isFinal
      title={t('Leave {name}?', { name })}
      change={() => change(LeaveWorkspace, { workspaceId: id })}
      afterwards={onLeft}
      done={t('You have left {name}.', { name })}
    >
      <p>{t('What you own there passes to the workspace’s owner.')}</p>
    </Action>
  );
}
