import { graphql } from '../generated';
import { useSubscribed } from './live';

const RunChanged = graphql(`
  subscription RunChanged($pipelineId: ID) {
    executionChanged(pipelineId: $pipelineId) {
      id
    }
  }
`);

interface LiveProps {
  query: { refetch(): Promise<unknown> };
  pipelineId?: string;
}

/** Runs the query again whenever a run has changed, or may have changed unheard. */
export function LiveRuns({ query, pipelineId }: LiveProps): null {
  // A failure shows in the query's own result.
  useSubscribed(RunChanged, { pipelineId }, () => void query.refetch().catch(() => undefined));
  return null;
}
