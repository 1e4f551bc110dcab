import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Link, navigate } from '../../router';
import { NewPasswordField } from '../../ui/fields';
import { Form } from '../../ui/form';
import { notify } from '../../ui/notices';
import { storeToken } from '../../api/token';
import { EntryPage, IncompleteLink } from './entry-page';

const ResetPassword = graphql(`
  mutation ResetPassword($token: String!, $password: String!) {
    resetPassword(token: $token, password: $password)
  }
`);

const TITLE = 'Set a new password';

async function reset(token: string, password: string) {
  await mutate(ResetPassword, { token, password }, { anonymous: true });
  storeToken(null);
  navigate('/', 'replaceState');
  notify('Your password is set. Sign in with it.');
}

export function ResetPasswordPage({ token }: { token: string | null }) {
  if (!token) return <IncompleteLink title={TITLE} />;
  return (
    <EntryPage title={TITLE} lead="This ends your sign-ins and your API tokens.">
      <Form
        submit="Set password"
        onSubmit={(value) => reset(token, value('password'))}
        aside={<Link to="/forgot-password">Get a new link</Link>}
      >
        <NewPasswordField name="password" />
      </Form>
    </EntryPage>
  );
}
