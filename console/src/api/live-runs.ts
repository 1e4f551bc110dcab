import { print } from 'graphql';
import { createClient } from 'graphql-sse';
import { useEffect, useEffectEvent, useSyncExternalStore } from 'react';
import { graphql } from '../generated';
import { GRAPHQL_URL } from '../root';
import { fetchSignedIn } from './token';

const RunChanged = graphql(`
  subscription RunChanged($pipelineId: ID) {
    executionChanged(pipelineId: $pipelineId) {
      id
    }
  }
`);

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

interface LiveProps {
  query: { refetch(): Promise<unknown> };
  pipelineId?: string;
}

/** Runs the query again whenever a run has changed, or may have changed unheard. */
export function LiveRuns({ query, pipelineId }: LiveProps): null {
  // A browser has six connections to a host for all its tabs, so a hidden tab gives its own up.
  const isVisible = useSyncExternalStore(onVisibilityChange, () => !document.hidden);
  // A failure shows in the query's own result.
  const refetch = useEffectEvent(() => void query.refetch().catch(() => undefined));
  useEffect(() => {
    if (!isVisible) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const soon = () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        refetch();
      }, GATHER_MS);
    };
    const stop = streams.subscribe(
      { query: print(RunChanged), variables: { pipelineId } },
      { next: soon, error: soon, complete: () => undefined },
      { connected: soon },
    );
    return () => {
      stop();
      clearTimeout(timer);
    };
  }, [isVisible, pipelineId]);
  return null;
}
