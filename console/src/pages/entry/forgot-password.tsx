import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { ANONYMOUS, mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Form, type Values } from '../../ui/form';
import { t } from '../../words';
import { AccountFields } from './account-fields';
import { BACK_TO_SIGN_IN, EntryPage } from './entry-page';

const RequestPasswordReset = graphql(`
  mutation RequestPasswordReset($tenant: String!, $email: String!) {
    requestPasswordReset(tenant: $tenant, email: $email)
  }
`);

const SendsMail = graphql(`
  query SendsMail {
    sendsMail
  }
`);

export function ForgotPasswordPage() {
  const [email, setEmail] = useState<string>();
  const { data } = useQuery(SendsMail, { context: ANONYMOUS });

  async function ask(value: Values) {
    await mutate(
      RequestPasswordReset,
      { tenant: value('tenant'), email: value('email') },
      ANONYMOUS,
    );
    setEmail(value('email'));
  }

  if (email) {
    const savesMail = data?.sendsMail === false;
    return (
      <EntryPage key="asked" title={savesMail ? t('Ask for your link') : t('Check your mail')}>
        <p>
          {savesMail
            ? t(
                'This server sends no mail. If a link can be made for {email}, it is saved as a file on the server. Ask whoever runs the server for it.',
                { email },
              )
            : t('If a link can be made for {email}, it is mailed there. It works once.', { email })}
        </p>
        <p>
          {t(
            'Only an active account gets one, or an invitation whose sender is still active. If none comes, ask an admin.',
          )}
        </p>
        {BACK_TO_SIGN_IN}
      </EntryPage>
    );
  }
  return (
    <EntryPage
      title={t('Forgot your password?')}
      lead={t('Ask for a link with which to set a new one.')}
    >
      <Form submit={t('Send the link')} onSubmit={ask} aside={BACK_TO_SIGN_IN}>
        <AccountFields />
      </Form>
    </EntryPage>
  );
}
