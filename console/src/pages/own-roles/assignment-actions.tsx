import { useQuery } from '@apollo/client/react';
import { change } from '../../api/change';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { AssignmentFragment, AssignRoleMutationVariables } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Explain } from '../../ui/denied-button';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { ownRoleInWords } from '../oversight/holdings';
import { Lengthen } from '../roles/lengthen';
import { Leave } from '../workspaces/member-actions';
import type { WorkspaceProps } from '../workspaces/workspace-link';
import { assigning, useAssignableRoles } from './give';

const UnassignRole = graphql(`
  mutation UnassignRole($roleId: ID!, $userId: ID!, $workspaceId: ID) {
    unassignRole(roleId: $roleId, userId: $userId, workspaceId: $workspaceId)
  }
`);

export const ON_TAKING = t(
  'They lose this one role at once. If it is their last in a workspace, what they own there passes to its owner.',
);

export function AssignmentActions({ assignment }: { assignment: AssignmentFragment }) {
  const { role, user, workspace, expiresAt, mayUnassign } = assignment;
  const isOwn = useViewer().me.id === user?.id;
  if (!user || (role.scope === 'WORKSPACE' && !workspace)) return null;
  const ids = { roleId: role.id, userId: user.id, workspaceId: workspace?.id };
  const names = { name: nameOf(user), role: ownRoleInWords(role.name, workspace?.key) };
  return (
    <>
      {expiresAt && !isOwn && <LengthenAssignment ids={ids} expiresAt={expiresAt} {...names} />}
      {isOwn && workspace && <LeaveIfAllowed workspace={workspace} />}
      {mayUnassign && (
        <Action
          label={t('Take away')}
          tone="danger"
          title={t('Remove {name} as {role}?', names)}
          change={() => change(UnassignRole, ids)}
          done={t('The role of {name} is revoked.', names)}
        >
          <p>{ON_TAKING}</p>
        </Action>
      )}
    </>
  );
}

interface LengthenProps {
  ids: AssignRoleMutationVariables;
  name: string;
  role: string;
  expiresAt: string;
}

function LengthenAssignment({ ids, ...told }: LengthenProps) {
  const { assignable } = useAssignableRoles(ids.workspaceId ?? undefined);
  if (!assignable.some(({ id }) => id === ids.roleId)) return null;
  return <Lengthen {...told} give={(value) => assigning(ids, value).make()} />;
}

/** Someone whose only role there is an own one has no membership to leave from. */
function LeaveIfAllowed({ workspace }: WorkspaceProps) {
  const { me } = useViewer();
  const { data } = useQuery(Explain, {
    variables: { permission: 'USER_REVOKE_WORKSPACE_ACCESS', id: me.id, workspaceId: workspace.id },
  });
  return data?.explain?.allowed && <Leave workspace={workspace} />;
}
