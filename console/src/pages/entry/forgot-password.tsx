import { useState } from 'react';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Form, type Values } from '../../ui/form';
import { AccountFields } from './account-fields';
import { BACK_TO_SIGN_IN, EntryPage } from './entry-page';

const RequestPasswordReset = graphql(`
  mutation RequestPasswordReset($tenant: String!, $email: String!) {
    requestPasswordReset(tenant: $tenant, email: $email)
  }
`);

export function ForgotPasswordPage() {
  const [askedFor, setAskedFor] = useState<string>();

  async function ask(value: Values) {
    const account = { tenant: value('tenant'), email: value('email') };
    await mutate(RequestPasswordReset, account, { anonymous: true });
    setAskedFor(account.email);
  }

  if (askedFor) {
    return (
      <EntryPage key="asked" title="Check your mail">
        <p>
          If {askedFor} has an active account, a link is on its way. It works once, for an hour.
        </p>
        {BACK_TO_SIGN_IN}
      </EntryPage>
    );
  }
  return (
    <EntryPage title="Forgot your password?" lead="We will mail you a link to set a new one.">
      <Form submit="Send the link" onSubmit={ask} aside={BACK_TO_SIGN_IN}>
        <AccountFields />
      </Form>
    </EntryPage>
  );
}
