import { useNavigate } from 'react-router';
import { ANONYMOUS, mutate } from '../../api/client';
import { rememberTenant } from '../../api/last-tenant';
import { storeToken } from '../../api/token';
import { graphql } from '../../generated';
import { NewPasswordField } from '../../ui/fields';
import { Form } from '../../ui/form';
import { notify } from '../../ui/notices';
import { t } from '../../words';
import { MailedLinkPage } from './mailed-link';

const ResetPassword = graphql(`
  mutation ResetPassword($token: String!, $password: String!) {
    resetPassword(token: $token, password: $password)
  }
`);

export function ResetPasswordPage() {
  const navigate = useNavigate();

  async function reset(token: string, password: string, slug: string) {
    await mutate(ResetPassword, { token, password }, ANONYMOUS);
    rememberTenant(slug);
    storeToken(null);
    await navigate('/', { replace: true });
    notify(t('Your password is set. Sign in with it.'));
  }

  return (
    <MailedLinkPage
      title={t('Set a new password')}
      lead={({ tenantName: tenant }) =>
        t('This ends your sign-ins and your API tokens for {tenant}.', { tenant })
      }
      advice={t('If you have already set your password, sign in. Otherwise, get a new link.')}
    >
      {(token, { tenantSlug }) => (
        <Form
          submit={t('Set password')}
          onSubmit={(value) => reset(token, value('password'), tenantSlug)}
        >
          <NewPasswordField name="password" />
        </Form>
      )}
    </MailedLinkPage>
  );
}
