import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { Permission, ProfileFragment, UserStatus } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { nounOf } from '../../words/names';
import { ResetFactor } from '../access/second-factor';
import { EndField } from '../roles/end-field';
import { makeGlobalAdmin, tellingEnd } from '../roles/give-role';
import { Lengthen } from '../roles/lengthen';
import { InviteAgain } from './invite';
import { Disable, Restore, Resume, Suspend } from './state-actions';

const RenameUser = graphql(`
  mutation RenameUser($id: ID!, $input: UpdateUserInput!) {
    updateUser(id: $id, input: $input) {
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
  const { status, email, permissions, globalAdminExpiresAt } = person;
  const isOwn = useViewer().me.id === person.id;
  const isAmong = (...states: UserStatus[]) => status === null || states.includes(status);
  // Where the state is hidden, a permitted move back is offered too, and the server refuses a wrong one.
  const offers = (state: UserStatus, permission: Permission) =>
    status === null ? permissions.includes(permission) : status === state;
  return (
    <>
      <Rename person={person} />
      {status === 'INVITED' && email && <InviteAgain email={email} />}
      {globalAdminExpiresAt && permissions.includes('USER_ASSIGN_GLOBAL_ADMIN') && (
        <Lengthen
          name={nameOf(person)}
          role={nounOf('GLOBAL_ADMIN')}
          expiresAt={globalAdminExpiresAt}
          give={(value) => makeGlobalAdmin(person, value)}
        />
      )}
      {isAmong('INVITED', 'ACTIVE', 'SUSPENDED') && <GlobalAdmin person={person} />}
      {!isOwn && (person.hasSecondFactor ?? permissions.includes('USER_DISABLE')) && (
        <ResetFactor person={person} />
      )}
      {isAmong('ACTIVE') && <Suspend person={person} />}
      {offers('SUSPENDED', 'USER_SUSPEND') && <Resume person={person} />}
      {isAmong('INVITED', 'ACTIVE', 'SUSPENDED') && <Disable person={person} />}
      {offers('DISABLED', 'USER_DISABLE') && <Restore person={person} />}
    </>
  );
}

export function Rename({ person }: { person: ProfileFragment }) {
  const { id, name, version } = person;
  return (
    <Action
      label={t('Rename')}
      title={t('Rename {name}', { name: nameOf(person) })}
      on={person}
      needs={['USER_EDIT']}
      version={version}
      run={(value) =>
        mutate(RenameUser, { id, input: { name: value('name'), expectedVersion: version } })
      }
      done={t('The name is changed.')}
    >
      <Field label={t('Name')} name="name" defaultValue={name} required />
    </Action>
  );
}

function GlobalAdmin({ person }: { person: ProfileFragment }) {
  const name = nameOf(person);
  return person.isGlobalAdmin ? (
    <Action
      label={t('Remove global admin')}
      title={t('Remove {name} as global admin?', { name })}
      on={person}
      needs={['USER_ASSIGN_GLOBAL_ADMIN']}
      change={() => change(RemoveGlobalAdmin, { userId: person.id })}
      done={t('{name} is no longer a global admin.', { name })}
    >
      <p>{t('They keep their workspace roles and what they own.')}</p>
    </Action>
  ) : (
    <Action
      label={t('Make global admin')}
      title={t('Make {name} a global admin?', { name })}
      on={person}
      needs={['USER_ASSIGN_GLOBAL_ADMIN']}
      run={(value) => makeGlobalAdmin(person, value)}
      done={tellingEnd(t('{name} is a global admin.', { name }))}
    >
      <p>{t('They get all that the matrix allows in its “Global admin” column.')}</p>
      <EndField />
    </Action>
  );
}
