import { skipToken, useQuery } from '@apollo/client/react';
import { mutate } from '../../api/client';
import { usePolling } from '../../api/polling';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { nameOf } from '../../ui/values';
import { t } from '../../words';
import { fromServer } from '../../words/from-server';

const InviteUser = graphql(`
  mutation InviteUser($email: String!, $name: String) {
    inviteUser(email: $email, name: $name) {
      id
    }
  }
`);

const UnsentInvitations = graphql(`
  query UnsentInvitations {
    unsentInvitations {
      status
      reason
      reasonSentence
      user {
        ...Person
      }
    }
  }
`);

export async function invite(value: Values): Promise<string | undefined> {
  const { inviteUser } = await mutate(InviteUser, {
    email: value('email'),
    name: value('name') || null,
  });
  return inviteUser?.id;
}

/** What to announce after an invitation. */
export function useInvitedText(): string {
  return useViewer().sendsMail
    ? t('The invitation is on its way.')
    : t('The invitation is saved as a file on the server.');
}

export function NoMailWarning() {
  if (useViewer().sendsMail) return null;
  return (
    <p className="callout warn">
      {t(
        'No mail server is set, so no mail goes out. The invitation is saved as a file on the server (in MAIL_DIR), and whoever runs the server has to pass it on.',
      )}
    </p>
  );
}

export function InviteFields() {
  return (
    <>
      <NoMailWarning />
      <Field
        label={t('Email')}
        name="email"
        inputMode="email"
        autoCapitalize="none"
        autoComplete="off"
        hint={t('They get a link that works for 7 days.')}
        required
      />
      <Field
        label={t('Name (optional)')}
        name="name"
        autoComplete="off"
        hint={t('Shown until they choose their own.')}
      />
    </>
  );
}

export function Invite() {
  return (
    <Action
      label={t('Invite')}
      tone="primary"
      title={t('Invite someone')}
      on={useViewer().tenant}
      needs={['USER_ADD']}
      run={invite}
      done={useInvitedText()}
    >
      <InviteFields />
    </Action>
  );
}

export function InviteAgain({ email }: { email: string }) {
  return (
    <Action
      label={t('Invite again')}
      title={t('Invite {email} again?', { email })}
      on={useViewer().tenant}
      needs={['USER_ADD']}
      run={() => mutate(InviteUser, { email })}
      done={useInvitedText()}
    >
      <p>{t('They get a new link, and the old one stops working.')}</p>
      <NoMailWarning />
    </Action>
  );
}

/** The viewer's own invitations that the mail server has refused. */
export function RefusedInvitations() {
  const query = useQuery(UnsentInvitations, useViewer().may('USER_ADD') ? {} : skipToken);
  const unsent = query.data?.unsentInvitations ?? [];
  usePolling(
    unsent.some(({ status }) => status === 'PENDING'),
    () => query.refetch(),
  );
  return unsent.map(({ user, status, reason, reasonSentence }, index) => {
    if (reason === null) return null;
    const name = user ? (user.email ?? nameOf(user)) : t('Someone hidden from you');
    return (
      <div key={user?.id ?? index} role="alert" className="callout warn">
        <span>
          {status === 'FAILED'
            ? t('The invitation to {name} could not be sent.', { name })
            : t('The invitation to {name} has not been sent yet, and is tried again.', {
                name,
              })}{' '}
          {fromServer(reason, reasonSentence)}
        </span>
        {user?.email && <InviteAgain email={user.email} />}
      </div>
    );
  });
}
