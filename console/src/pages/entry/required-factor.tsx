import { signOut } from '../../api/sign-out';
import { t } from '../../words';
import { FactorSetup } from '../access/factor-setup';
import { EntryPage } from './entry-page';

/** All that a sign-in can do while its user lacks the second factor that the tenant requires. */
export function RequiredFactorPage({ onDone }: { onDone: () => void }) {
  const leave = (
    <button type="button" onClick={() => void signOut()}>
      {t('Sign out')}
    </button>
  );
  return (
    <EntryPage
      title={t('Set up a second factor')}
      lead={t('Your tenant requires one. You need an authenticator app, such as on your phone.')}
    >
      <FactorSetup onDone={onDone} aside={leave} />
    </EntryPage>
  );
}
