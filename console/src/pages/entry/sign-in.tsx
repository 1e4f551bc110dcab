import { useRef, useState } from 'react';
import { Link } from 'react-router';
import { ANONYMOUS, mutate } from '../../api/client';
import { needsSecondFactor } from '../../api/problems';
import {
  forgetSingleSignOnFailure,
  preferSingleSignOn,
  prefersSingleSignOn,
  singleSignOnFailure,
  startSingleSignOn,
} from '../../api/single-sign-on';
import { hasSignInEnded, storeToken } from '../../api/token';
import { hasUnsaved } from '../../api/unsaved';
import { graphql } from '../../generated';
import { CodeField, PasswordField } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { t } from '../../words';
import { AccountFields } from './account-fields';
import { EntryPage } from './entry-page';

const SignIn = graphql(`
  mutation SignIn($tenant: String!, $email: String!, $password: String!, $code: String) {
    login(tenant: $tenant, email: $email, password: $password, code: $code) {
      token
    }
  }
`);

export function SignInPage() {
  const [byProvider, setByProvider] = useState(prefersSingleSignOn);
  const [asksForCode, setAsksForCode] = useState(false);
  const failure = singleSignOnFailure();

  async function signIn(value: Values) {
    const account = { tenant: value('tenant'), email: value('email'), password: value('password') };
    try {
      const { login } = await mutate(SignIn, { ...account, code: value('code') }, ANONYMOUS);
      storeToken(login?.token ?? null);
    } catch (error) {
      if (asksForCode || !needsSecondFactor(error)) throw error;
      setAsksForCode(true);
    }
  }

  const wantsAnother = useRef(false);
  function leaveForProvider(value: Values) {
    const anotherAccount = wantsAnother.current;
    wantsAnother.current = false;
    return startSingleSignOn(value('tenant'), anotherAccount);
  }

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
        <p className="callout info">
          {t('Your sign-in has ended. Sign in again to go on.')}{' '}
          {hasUnsaved() && t('What you typed is kept in this tab.')}
        </p>
      )}
      <Form
        submit={byProvider ? t('Continue with single sign-on') : t('Sign in')}
        onSubmit={byProvider ? leaveForProvider : signIn}
        aside={
          byProvider ? (
            <button onClick={() => (wantsAnother.current = true)}>
              {t('Use another account')}
            </button>
          ) : (
            <Link to="/forgot-password">{t('Forgot your password?')}</Link>
          )
        }
      >
        <AccountFields tenantOnly={byProvider} />
        {!byProvider && <PasswordField />}
        {!byProvider && asksForCode && <CodeField required={false} autoFocus />}
      </Form>
      <button type="button" onClick={switchWay}>
        {byProvider ? t('Use a password') : t('Use single sign-on')}
      </button>
    </EntryPage>
  );
}
