import { useQuery } from '@apollo/client/react';
import { useEffect, useSyncExternalStore } from 'react';
import { refreshPage } from '../api/client';
import { rememberTenant } from '../api/last-tenant';
import { needsSecondFactor } from '../api/problems';
import { onTokenChange, storedToken, storeToken } from '../api/token';
import { ViewerContext, ViewerDocument } from '../api/viewer';
import { RequiredFactorPage } from '../pages/entry/required-factor';
import { SignInPage } from '../pages/entry/sign-in';
import { Waiting } from '../ui/loaded';
import { t } from '../words';
import { Shell } from './shell';

/** The pages that need a sign-in, or else the form for one. */
export function SignedIn() {
  const token = useSyncExternalStore(onTokenChange, storedToken);
  // The key drops all that one person saw when another signs in.
  return token ? <WithViewer key={token} /> : <SignInPage />;
}

function WithViewer() {
  const query = useQuery(ViewerDocument);
  const viewer = query.data ?? query.previousData;
  const slug = viewer?.tenant?.slug;
  useEffect(() => {
    if (slug) rememberTenant(slug);
  }, [slug]);
  if (needsSecondFactor(query.error))
    return <RequiredFactorPage onDone={() => void refreshPage()} />;
  if (!viewer?.me) {
    return (
      <main className="entry">
        <Waiting query={query} />
        {query.error && <button onClick={() => storeToken(null)}>{t('Sign out')}</button>}
      </main>
    );
  }
  return (
    <ViewerContext value={{ ...viewer, me: viewer.me }}>
      <Shell />
    </ViewerContext>
  );
}
