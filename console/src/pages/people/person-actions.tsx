import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { Permission, ProfileFragment, UserStatus } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import { InviteAgain } from './invite';
import { Disable, Restore, Resume, Suspend } from './state-actions';

const RenameUser = graphql(`
  mutation RenameUser($id: ID!, $input: UpdateUserInput!) {
    updateUser(id: $id, input: $input) {
      __typename
    }
  }
`);

const AssignGlobalAdmin = graphql(`
  mutation AssignGlobalAdmin($userId: ID!) {
    assignGlobalAdmin(userId: $userId) {
      __typename
    }
  }
`);

const RemoveGlobalAdmin = graphql(`
  mutation RemoveGlobalAdmin($userId: ID!) {
    removeGlobalAdmin(userId: $userId) {
      __typename
    }
  }
`);

export function PersonActions({ person }: { person: ProfileFragment }) {
  const { may } = useViewer();
  const { status, email, permissions } = person;
  // Where the state is hidden, every permitted move is offered, and the server refuses a wrong one.
  const offers = (permission: Permission, ...from: UserStatus[]) =>
    permissions.includes(permission) && (status === null || from.includes(status));
  return (
    <>
      <Rename person={person} />
      {status === 'INVITED' && email && may('USER_ADD') && <InviteAgain email={email} />}
      {offers('USER_ASSIGN_GLOBAL_ADMIN', 'INVITED', 'ACTIVE', 'SUSPENDED') && (
        <GlobalAdmin person={person} />
      )}
      {offers('USER_SUSPEND', 'ACTIVE') && <Suspend person={person} />}
      {offers('USER_SUSPEND', 'SUSPENDED') && <Resume person={person} />}
      {offers('USER_DISABLE', 'INVITED', 'ACTIVE', 'SUSPENDED') && <Disable person={person} />}
      {offers('USER_DISABLE', 'DISABLED') && <Restore person={person} />}
    </>
  );
}

export function Rename({
  person: { id, name, version, permissions },
}: {
  person: ProfileFragment;
}) {
  if (!permissions.includes('USER_EDIT')) return null;
  return (
    <Action
      label="Rename"
      title={`Rename ${name}`}
      run={(value) =>
        mutate(RenameUser, { id, input: { name: value('name'), expectedVersion: version } })
      }
      done="The name is changed."
    >
      <Field label="Name" name="name" defaultValue={name} required />
    </Action>
  );
}

function GlobalAdmin({ person: { id, name, isGlobalAdmin } }: { person: ProfileFragment }) {
  return isGlobalAdmin ? (
    <Action
      label="Remove global admin"
      title={`Remove ${name} as global admin?`}
      run={() => mutate(RemoveGlobalAdmin, { userId: id })}
      done={`${name} is no longer a global admin.`}
    >
      <p>They keep their workspace roles and what they own.</p>
    </Action>
  ) : (
    <Action
      label="Make global admin"
      title={`Make ${name} a global admin?`}
      run={() => mutate(AssignGlobalAdmin, { userId: id })}
      done={`${name} is a global admin.`}
    >
      <p>They get all that the matrix allows in its “Global admin” column.</p>
    </Action>
  );
}
