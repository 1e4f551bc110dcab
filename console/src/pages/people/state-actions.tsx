import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { ProfileFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import { Picker } from '../../ui/picker';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { NoMailWarning } from './invite';

const SuspendUser = graphql(`
  mutation SuspendUser($id: ID!, $reason: String) {
    suspendUser(id: $id, reason: $reason) {
      __typename
    }
  }
`);

const ResumeUser = graphql(`
  mutation ResumeUser($id: ID!) {
    resumeUser(id: $id) {
      __typename
    }
  }
`);

const DisableUser = graphql(`
  mutation DisableUser($id: ID!, $reason: String, $successorId: ID) {
    disableUser(id: $id, reason: $reason, successorId: $successorId) {
      __typename
    }
  }
`);

const RestoreUser = graphql(`
  mutation RestoreUser($id: ID!, $reason: String!) {
    restoreUser(id: $id, reason: $reason) {
      __typename
    }
  }
`);

interface Props {
  person: ProfileFragment;
}

function ReasonField({ required = false }) {
  const label = required ? t('Reason') : t('Reason (optional)');
  return (
    <Field label={label} name="reason" hint={t('Kept in the audit log.')} required={required} />
  );
}

export function Suspend({ person }: Props) {
  const [id, name] = [person.id, nameOf(person)];
  const own = useViewer().me.id === id;
  return (
    <Action
      label={t('Suspend')}
      tone="danger"
      title={own ? t('Suspend yourself?') : t('Suspend {name}?', { name })}
      on={person}
      needs={['USER_SUSPEND']}
      isFinal={own}
      change={(value) => change(SuspendUser, { id, reason: value('reason') || null })}
      done={t('{name} is suspended.', { name })}
    >
      <p>
        {own
          ? t('You are signed out at once, and only someone else can let you back in.')
          : t(
              'They are shut out at once, until someone resumes them. They keep their roles and all that they own.',
            )}
      </p>
      <ReasonField />
    </Action>
  );
}

export function Resume({ person }: Props) {
  const [id, name] = [person.id, nameOf(person)];
  return (
    <Action
      label={t('Resume')}
      tone="primary"
      title={t('Resume {name}?', { name })}
      on={person}
      needs={['USER_SUSPEND']}
      run={() => mutate(ResumeUser, { id })}
      done={t('{name} is active again.', { name })}
    >
      <p>{t('They can sign in again, and their API tokens work again.')}</p>
    </Action>
  );
}

const NO_SUCCESSOR = { id: 'nobody', text: t('Nobody') };

export function Disable({ person }: Props) {
  const [id, name] = [person.id, nameOf(person)];
  return (
    <Action
      label={t('Disable')}
      tone="danger"
      isFinal
      title={t('Disable {name}?', { name })}
      on={person}
      needs={['USER_DISABLE']}
      change={(value) =>
        change(DisableUser, {
          id,
          reason: value('reason') || null,
          successorId: ['', NO_SUCCESSOR.id].includes(value('successorId'))
            ? null
            : value('successorId'),
        })
      }
      done={t('{name} is disabled.', { name })}
    >
      <p>
        {t('They lose their password, roles and objects for good. A restore brings none back.')}
      </p>
      <Picker
        type="User"
        label={t('Successor')}
        name="successorId"
        extra={NO_SUCCESSOR}
        hint={t('With “Nobody”, what would pass to the successor has no owner.')}
        except={[id]}
      />
      <ReasonField />
    </Action>
  );
}

export function Restore({ person }: Props) {
  const [id, name] = [person.id, nameOf(person)];
  return (
    <Action
      label={t('Restore')}
      title={t('Restore {name}?', { name })}
      on={person}
      needs={['USER_DISABLE']}
      run={(value) => mutate(RestoreUser, { id, reason: value('reason') })}
      done={t('{name} is invited again.', { name })}
    >
      <p>{t('They get a new invitation. No role, object or credential comes back.')}</p>
      <NoMailWarning />
      <ReasonField required />
    </Action>
  );
}
