import {
  gatekeeperPipelines,
  gatekeeperReceivers,
  planPipelines,
  planReceivers,
  type Link,
  type PipelineRow,
  type ReceiverRow,
} from '../../db';

/** What plans and gatekeepers have in common is all that a pipeline's row has. */
export type StarterRow = PipelineRow;

/** A plan or a gatekeeper: it starts pipelines on its owner's authority, and tells receivers. */
export interface StarterKind {
  origin: 'PLAN' | 'GATEKEEPER';
  resource: 'Plan' | 'Gatekeeper';
  pipelines: Link<StarterRow, PipelineRow>;
  receivers: Link<StarterRow, ReceiverRow>;
}

export const STARTERS: Record<StarterKind['origin'], StarterKind> = {
  PLAN: { origin: 'PLAN', resource: 'Plan', pipelines: planPipelines, receivers: planReceivers },
  GATEKEEPER: {
    origin: 'GATEKEEPER',
    resource: 'Gatekeeper',
    pipelines: gatekeeperPipelines,
    receivers: gatekeeperReceivers,
  },
};
