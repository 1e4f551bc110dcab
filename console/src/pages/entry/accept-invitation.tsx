import { useNavigate } from 'react-router';
import { ANONYMOUS, mutate } from '../../api/client';
import { storeToken } from '../../api/token';
import { graphql } from '../../generated';
import { Field, NewPasswordField } from '../../ui/fields';
import { Form, type Values } from '../../ui/form';
import { t } from '../../words';
import { MailedLinkPage } from './mailed-link';

const AcceptInvitation = graphql(`
  mutation AcceptInvitation($token: String!, $name: String!, $password: String!) {
    acceptInvitation(token: $token, name: $name, password: $password) {
      token
    }
  }
`);

export function AcceptInvitationPage() {
  const navigate = useNavigate();

  async function accept(token: string, value: Values) {
    const account = { token, name: value('name'), password: value('password') };
    const { acceptInvitation } = await mutate(AcceptInvitation, account, ANONYMOUS);
    storeToken(acceptInvitation?.token ?? null);
    await navigate('/access', { replace: true });
  }

  return (
    <MailedLinkPage
      title={t('Accept your invitation')}
      lead={({ tenantName: tenant, inviterName: inviter }) =>
        inviter
          ? t('{inviter} has invited you to join {tenant}.', { inviter, tenant })
          : t('You are invited to join {tenant}.', { tenant })
      }
      advice={t('If you have already joined, sign in. Otherwise, get a new link.')}
    >
      {(token) => (
        <Form submit={t('Join')} onSubmit={(value) => accept(token, value)}>
          <Field
            label={t('Your name')}
            name="name"
            hint={t('Others see it.')}
            autoComplete="name"
            required
          />
          <NewPasswordField name="password" />
        </Form>
      )}
    </MailedLinkPage>
  );
}
