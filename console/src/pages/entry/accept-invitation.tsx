import { mutate } from '../../api/client';
import { storeToken } from '../../api/token';
import { graphql } from '../../generated';
import { navigate } from '../../router';
import { Field, NewPasswordField } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { EntryPage, IncompleteLink } from './entry-page';

const AcceptInvitation = graphql(`
  mutation AcceptInvitation($token: String!, $name: String!, $password: String!) {
    acceptInvitation(token: $token, name: $name, password: $password) {
      token
    }
  }
`);

const TITLE = 'Accept your invitation';

async function accept(token: string, value: Values) {
  const account = { token, name: value('name'), password: value('password') };
  const { acceptInvitation } = await mutate(AcceptInvitation, account, { anonymous: true });
  storeToken(acceptInvitation?.token ?? null);
  navigate('/access', 'replaceState');
}

export function AcceptInvitationPage({ token }: { token: string | null }) {
  if (!token) return <IncompleteLink title={TITLE} />;
  return (
    <EntryPage title={TITLE} lead="Choose the name that others see, and a password.">
      <Form submit="Join" onSubmit={(value) => accept(token, value)}>
        <Field label="Your name" name="name" autoComplete="name" required />
        <NewPasswordField name="password" />
      </Form>
    </EntryPage>
  );
}
