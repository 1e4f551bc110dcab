import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field } from '../../ui/fields';

const InviteUser = graphql(`
  mutation InviteUser($email: String!, $name: String) {
    inviteUser(email: $email, name: $name) {
      __typename
    }
  }
`);

export function Invite() {
  return (
    <Action
      label="Invite"
      tone="primary"
      title="Invite someone"
      run={(value) => mutate(InviteUser, { email: value('email'), name: value('name') || null })}
      done="The invitation is on its way."
    >
      <Field
        label="Email"
        name="email"
        inputMode="email"
        autoCapitalize="none"
        autoComplete="off"
        hint="They get a link that works for 7 days."
        required
      />
      <Field
        label="Name (optional)"
        name="name"
        autoComplete="off"
        hint="Shown until they choose their own."
      />
    </Action>
  );
}

export function InviteAgain({ email }: { email: string }) {
  return (
    <Action
      label="Invite again"
      title={`Invite ${email} again?`}
      run={() => mutate(InviteUser, { email })}
      done="A new invitation is on its way."
    >
      <p>They get a new link, and the old one stops working.</p>
    </Action>
  );
}
