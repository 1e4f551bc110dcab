import { useQuery } from '@apollo/client/react';
import { useEffect, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { refreshPage } from '../api/client';
import { rememberTenant } from '../api/last-tenant';
import { LiveAccess } from '../api/live';
import { needsSecondFactor } from '../api/problems';
import { hasSignInEnded, onTokenChange, storedToken, storeToken } from '../api/token';
import { hasUnsaved } from '../api/unsaved';
import { ViewerContext, ViewerDocument, type Viewer } from '../api/viewer';
import { RequiredFactorPage } from '../pages/entry/required-factor';
import { SignInPage } from '../pages/entry/sign-in';
import { ActionDialogs } from '../ui/action-dialogs';
import { Waiting } from '../ui/loaded';
import { apiLanguage, switchLanguage, t } from '../words';
import { Shell } from './shell';

/**
 * The pages that need a sign-in, or else the form for one. Pages with unsaved work wait, hidden,
 * for the same person to sign in again.
 */
export function SignedIn() {
  const token = useSyncExternalStore(onTokenChange, storedToken);
  const [read, setRead] = useState<{ viewer: Viewer; token?: string }>();
  const isCurrent = read?.token === token;
  useLayoutEffect(() => {
    const hasSignedOut = token === null && !hasSignInEnded();
    if (!isCurrent && (hasSignedOut || !hasUnsaved())) setRead(undefined);
  }, [isCurrent, token]);

  function onRead(viewer: Viewer | null) {
    if (viewer && read && !isCurrent) void refreshPage();
    if (viewer) setRead({ viewer, token: token ?? undefined });
    else setRead((last) => last && { viewer: last.viewer });
  }

  return (
    <>
      {token ? <ViewerReader key={token} onRead={onRead} /> : <SignInPage />}
      {read && (
        // The key drops all that one person saw when another signs in.
        <div key={read.viewer.me.id} hidden={!isCurrent}>
          <ViewerContext value={read.viewer}>
            {isCurrent && <LiveAccess />}
            <Shell />
            <ActionDialogs isPaused={!isCurrent} />
          </ViewerContext>
        </div>
      )}
    </>
  );
}

/** Shows what stands between a token and its pages, if anything does. */
function ViewerReader({ onRead }: { onRead: (viewer: Viewer | null) => void }) {
  const query = useQuery(ViewerDocument);
  const needsFactor = needsSecondFactor(query.error);
  const viewer = needsFactor ? undefined : (query.data ?? query.previousData);
  const slug = viewer?.tenant?.slug;
  useEffect(() => {
    if (slug) rememberTenant(slug);
  }, [slug]);
  const chosen = viewer?.me?.language;
  useEffect(() => {
    if (chosen && chosen !== apiLanguage && !hasUnsaved()) switchLanguage();
  }, [chosen]);
  useLayoutEffect(() => onRead(viewer?.me ? { ...viewer, me: viewer.me } : null), [viewer]);
  if (needsFactor) return <RequiredFactorPage onDone={() => void refreshPage()} />;
  if (viewer?.me) return null;
  return (
    <main className="entry">
      <Waiting query={query} />
      {query.error && <button onClick={() => storeToken(null)}>{t('Sign out')}</button>}
    </main>
  );
}
