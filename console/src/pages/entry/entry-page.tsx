import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Brand } from '../../ui/brand';
import { LanguageSwitch } from '../../ui/language-switch';
import { Page } from '../../ui/page';
import { t } from '../../words';

export function EntryPage(page: { title: string; lead?: string; children: ReactNode }) {
  return (
    <main className="entry">
      <Brand />
      <div className="card">
        <Page {...page} />
      </div>
      <LanguageSwitch />
    </main>
  );
}

export const BACK_TO_SIGN_IN = <Link to="/">{t('Back to sign in')}</Link>;
