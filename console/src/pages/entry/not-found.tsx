import { Link } from 'react-router';
import { t } from '../../words';
import { EntryPage } from './entry-page';

export function NotFoundPage() {
  return (
    <EntryPage
      title={t('There is no such page')}
      lead={t('The address may be mistyped, or only a part of it was copied.')}
    >
      <Link to="/">{t('Go to the console')}</Link>
    </EntryPage>
  );
}
