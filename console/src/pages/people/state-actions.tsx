import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { ProfileFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import { Picker } from '../../ui/picker';
import { Losses } from './losses';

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
  const label = required ? 'Reason' : 'Reason (optional)';
  return <Field label={label} name="reason" hint="Kept in the audit log." required={required} />;
}

export function Suspend({ person: { id, name } }: Props) {
  const own = useViewer().me.id === id;
  return (
    <Action
      label="Suspend"
      tone="danger"
      title={own ? 'Suspend yourself?' : `Suspend ${name}?`}
      run={(value) => mutate(SuspendUser, { id, reason: value('reason') || null })}
      done={`${name} is suspended.`}
    >
      <p>
        {own
          ? 'You are signed out at once, and only someone else can let you back in.'
          : 'They are shut out at once, until someone resumes them. They keep their roles and all that they own.'}
      </p>
      <ReasonField />
    </Action>
  );
}

export function Resume({ person: { id, name } }: Props) {
  return (
    <Action
      label="Resume"
      tone="primary"
      title={`Resume ${name}?`}
      run={() => mutate(ResumeUser, { id })}
      done={`${name} is active again.`}
    >
      <p>They can sign in again, and their API tokens work again.</p>
    </Action>
  );
}

export function Disable({ person }: Props) {
  const { id, name } = person;
  return (
    <Action
      label="Disable"
      tone="danger"
      title={`Disable ${name}?`}
      run={(value) =>
        mutate(DisableUser, {
          id,
          reason: value('reason') || null,
          successorId: value('successorId') || null,
        })
      }
      done={`${name} is disabled.`}
    >
      <Losses person={person} />
      <Picker
        type="User"
        label="Successor"
        name="successorId"
        none="Nobody"
        hint="Without one, their cases, workspaces and tenant have no owner."
        except={id}
      />
      <ReasonField />
    </Action>
  );
}

export function Restore({ person: { id, name } }: Props) {
  return (
    <Action
      label="Restore"
      title={`Restore ${name}?`}
      run={(value) => mutate(RestoreUser, { id, reason: value('reason') })}
      done={`${name} is invited again.`}
    >
      <p>They get a new invitation by mail. No role, object or credential comes back.</p>
      <ReasonField required />
    </Action>
  );
}
