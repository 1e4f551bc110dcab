import { print, type DocumentNode } from 'graphql';
import { createClient } from 'graphql-sse';
import { useEffect, useEffectEvent, useRef, useSyncExternalStore } from 'react';
import { graphql } from '../generated';
import { GRAPHQL_URL } from '../root';
import { refreshPage } from './client';
import { fetchSignedIn } from './token';

const GATHER_MS = 300;
const RECONNECT_MS = 3000;

const streams = createClient({
  url: GRAPHQL_URL,
  fetchFn: fetchSignedIn,
  retryAttempts: Infinity,
  retry: () => new Promise((resolve) => setTimeout(resolve, RECONNECT_MS)),
});

function onVisibilityChange(listener: () => void) {
  document.addEventListener('visibilitychange', listener);
  return () => document.removeEventListener('visibilitychange', listener);
}

/** Calls `onChange` after a subscription's events, and whenever one may have gone unheard. */
export function useSubscribed(
  subscription: DocumentNode,
  variables: Record<string, string | undefined>,
  onChange: () => void,
  { startsUpToDate = false } = {},
): void {
  // A browser has six connections to a host for all its tabs, so a hidden tab gives its own up.
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  const changed = useEffectEvent(onChange);
  const isUpToDate = useRef(startsUpToDate && isVisible);
  useEffect(() => {
    if (!isVisible) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const soon = () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        changed();
      }, GATHER_MS);
    };
    const connected = (isRetry: boolean) => {
      if (isRetry || !isUpToDate.current) soon();
      isUpToDate.current = false;
    };
    const stop = streams.subscribe(
      { query: print(subscription), variables },
      { next: soon, error: soon, complete: () => undefined },
      { connected },
    );
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [isVisible, JSON.stringify(variables)]);
}

const AccessChanged = graphql(`
  subscription AccessChanged {
    accessChanged {
      id
    }
  }
`);

/** Reads the page again when the viewer's rights or the matrix change. */
export function LiveAccess(): null {
  useSubscribed(AccessChanged, {}, () => void refreshPage(), { startsUpToDate: true });
  return null;
}
