import type { ReactNode } from 'react';
import { Link } from '../../router';
import { Brand } from '../../ui/brand';
import { Page } from '../../ui/page';

export function EntryPage(page: { title: string; lead?: string; children: ReactNode }) {
  return (
    <main className="entry">
      <Brand />
      <div className="card">
        <Page {...page} />
      </div>
    </main>
  );
}

export const BACK_TO_SIGN_IN = <Link to="/">Back to sign in</Link>;

export function IncompleteLink({ title }: { title: string }) {
  return (
    <EntryPage title={title}>
      <p role="alert" className="callout bad">
        This link is incomplete. Open the one in the mail again, or copy all of it.
      </p>
      {BACK_TO_SIGN_IN}
    </EntryPage>
  );
}
