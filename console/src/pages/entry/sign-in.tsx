import { useState } from 'react';
import { Link } from 'react-router';
import { ANONYMOUS, mutate } from '../../api/client';
import {
  forgetSingleSignOnFailure,
  preferSingleSignOn,
  prefersSingleSignOn,
  singleSignOnFailure,
  startSingleSignOn,
} from '../../api/single-sign-on';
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
  const [byProvider, setByProvider] = useState(prefersSingleSignOn);
  const failure = singleSignOnFailure();

  function switchWay() {
    preferSingleSignOn(!byProvider);
    setByProvider(!byProvider);
    forgetSingleSignOnFailure();
  }

  return (
    <EntryPage title={t('Sign in')}>
      {failure && (
        <p role="alert" className="callout bad">
          {failure}
        </p>
      )}
      {!failure && hasSignInEnded() && (
        <p className="callout info">{t('Your sign-in has ended. Sign in again to go on.')}</p>
      )}
      <Form
        submit={byProvider ? t('Continue with single sign-on') : t('Sign in')}
        onSubmit={byProvider ? (value) => startSingleSignOn(value('tenant')) : signIn}
        aside={!byProvider && <Link to="/forgot-password">{t('Forgot your password?')}</Link>}
      >
        <AccountFields tenantOnly={byProvider} />
        {!byProvider && (
          <Field
            label={t('Password')}
            name="password"
            type="password"
            autoComplete="current-password"
            required
          />
        )}
      </Form>
      <button type="button" onClick={switchWay}>
        {byProvider ? t('Use a password') : t('Use single sign-on')}
      </button>
    </EntryPage>
  );
}
