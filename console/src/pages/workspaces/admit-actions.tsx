import { useRef, useState } from 'react';
import { change } from '../../api/change';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { Permission, UserStatus } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { DeniedButton } from '../../ui/denied-button';
import type { Values } from '../../ui/form';
import { Picker } from '../../ui/picker';
import { t } from '../../words';
import { invite, InviteFields, useInvitedText } from '../people/invite';
import { EndField } from '../roles/end-field';
import { makeAdmin, makeMember, tellingEnd } from '../roles/give-role';
import type { WorkspaceProps } from './workspace-link';

const AssignWorkspaceOwner = graphql(`
  mutation AssignWorkspaceOwner($workspaceId: ID!, $userId: ID!) {
    assignWorkspaceOwner(workspaceId: $workspaceId, userId: $userId) {
      __typename
    }
  }
`);

const TO_GRANT: Permission[] = ['WORKSPACE_GRANT_ACCESS', 'USER_GRANT_WORKSPACE_ACCESS'];

/** Someone other than the viewer: a workspace's `permissions` speak only of other people. */
export function NewcomerPicker() {
  const { me, may } = useViewer();
  const status: UserStatus[] = may('USER_LIST_ALL_STATUS') ? ['ACTIVE', 'INVITED'] : ['ACTIVE'];
  return <Picker type="User" label={t('Person')} name="userId" except={[me.id]} status={status} />;
}

export function GrantAccess({ workspace }: WorkspaceProps) {
  const { id, name } = workspace;
  return (
    <Action
      label={t('Grant access')}
      title={t('Grant access to {name}', { name })}
      on={workspace}
      needs={TO_GRANT}
      run={(value) => makeMember({ workspaceId: id, userId: value('userId') }, value)}
      done={tellingEnd(t('Access to {name} is granted.', { name }))}
    >
      <p>{t('They become a member. A role that they already have here is kept.')}</p>
      <NewcomerPicker />
      <EndField />
    </Action>
  );
}

export function InviteToWorkspace({ workspace }: WorkspaceProps) {
  const { id, name } = workspace;
  const { tenant } = useViewer();
  const done = useInvitedText();
  const label = t('Invite to this workspace');
  // Once the invitation is made, a further try only grants.
  const invitedId = useRef<string>(undefined);
  const [halfDoneFor, setHalfDoneFor] = useState<string>();
  if (tenant && !tenant.permissions.includes('USER_ADD'))
    return <DeniedButton label={label} permission="USER_ADD" />;

  async function inviteAndGrant(value: Values) {
    invitedId.current ??= await invite(value);
    try {
      return await makeMember({ workspaceId: id, userId: invitedId.current ?? '' }, value);
    } catch (error) {
      setHalfDoneFor((email) => email ?? value('email'));
      throw error;
    }
  }

  function forget() {
    invitedId.current = undefined;
    setHalfDoneFor(undefined);
  }

  return (
    <Action
      label={label}
      submit={halfDoneFor ? t('Grant access') : t('Invite')}
      onClose={forget}
      title={t('Invite someone to {name}', { name })}
      on={workspace}
      needs={TO_GRANT}
      run={inviteAndGrant}
      done={tellingEnd(done)}
    >
      {halfDoneFor ? (
        <p role="alert" className="callout warn">
          {t(
            '{email} is invited, but got no role in {name}. Try to grant it again, or ask someone who may.',
            { email: halfDoneFor, name },
          )}
        </p>
      ) : (
        <>
          <p>
            {t(
              'For someone who has no account yet. They are a member here as soon as they accept.',
            )}
          </p>
          <InviteFields />
        </>
      )}
      <EndField />
    </Action>
  );
}

export function AddAdmin({ workspace }: WorkspaceProps) {
  const { id, name } = workspace;
  return (
    <Action
      label={t('Add admin')}
      title={t('Add an admin to {name}', { name })}
      on={workspace}
      needs={['USER_ASSIGN_WORKSPACE_ADMIN']}
      run={(value) => makeAdmin({ workspaceId: id, userId: value('userId') }, value)}
      done={tellingEnd(t('The admin is added to {name}.', { name }))}
    >
      <p>{t('They need not be a member yet.')}</p>
      <NewcomerPicker />
      <EndField />
    </Action>
  );
}

export function ChangeOwner({ workspace, ownerId }: WorkspaceProps & { ownerId?: string }) {
  const { id, name } = workspace;
  return (
    <Action
      label={t('Change owner')}
      title={t('Change the owner of {name}', { name })}
      on={workspace}
      needs={['WORKSPACE_ASSIGN_OWNER']}
      change={(value) => change(AssignWorkspaceOwner, { workspaceId: id, userId: value('userId') })}
      done={t('{name} has a new owner.', { name })}
    >
      <p>{t('The new owner becomes an admin, and the former owner stays one.')}</p>
      <Picker
        type="User"
        label={t('New owner')}
        name="userId"
        except={[ownerId]}
        couldOwn={workspace.permissions.includes('WORKSPACE_READ') ? id : undefined}
      />
    </Action>
  );
}
