import { mutate } from '../../api/client';
import { storeToken } from '../../api/token';
import { graphql } from '../../generated';
import { Link } from '../../router';
import { Field } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { AccountFields } from './account-fields';
import { EntryPage } from './entry-page';

const SignIn = graphql(`
  mutation SignIn($tenant: String!, $email: String!, $password: String!) {
    login(tenant: $tenant, email: $email, password: $password) {
      token
    }
  }
`);

async function signIn(value: Values) {
  const account = { tenant: value('tenant'), email: value('email'), password: value('password') };
  const { login } = await mutate(SignIn, account, { anonymous: true });
  storeToken(login?.token ?? null);
}

export function SignInPage() {
  return (
    <EntryPage title="Sign in">
      <Form
        submit="Sign in"
        onSubmit={signIn}
        aside={<Link to="/forgot-password">Forgot your password?</Link>}
      >
        <AccountFields />
        <Field
          label="Password"
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </Form>
    </EntryPage>
  );
}
