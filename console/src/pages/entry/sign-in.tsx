import { Link } from 'react-router';
import { ANONYMOUS, mutate } from '../../api/client';
import { hasSignInEnded, storeToken } from '../../api/token';
import { graphql } from '../../generated';
import { Field } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { t } from '../../words';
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
  const { login } = await mutate(SignIn, account, ANONYMOUS);
  storeToken(login?.token ?? null);
}

export function SignInPage() {
  return (
    <EntryPage title={t('Sign in')}>
      {hasSignInEnded() && (
        <p className="callout info">{t('Your sign-in has ended. Sign in again to go on.')}</p>
      )}
      <Form
        submit={t('Sign in')}
        onSubmit={signIn}
        aside={<Link to="/forgot-password">{t('Forgot your password?')}</Link>}
      >
        <AccountFields />
        <Field
          label={t('Password')}
          name="password"
          type="password"
          autoComplete="current-password"
          required
        />
      </Form>
    </EntryPage>
  );
}
