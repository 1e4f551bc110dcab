import type { Context } from '../../context';
import type { Link } from '../../db';
import type { ExecutionOrigin } from '../../generated/resolvers';
import type { PipelineRow } from '../pipelines/table';
import { receivers, type ReceiverRow } from '../receivers/table';

/** A starter's row has all that a pipeline's has. */
export type StarterRow = PipelineRow;

/** A resource, such as a plan, that starts pipelines on its owner's authority and tells receivers. */
export interface StarterKind<Row = StarterRow> {
  origin: Exclude<ExecutionOrigin, 'PERSON'>;
  resource: string;
  pipelines: Link<Row, PipelineRow>;
  receivers: Link<Row, ReceiverRow>;
}

/** The link from what started a run to its receivers. Undefined if a person started it. */
export function receiversLinkOf({ services: { catalog } }: Context, starterId: string | null) {
  const table = starterId === null ? undefined : catalog.tableOfId(starterId);
  return catalog.linksTo(receivers).find(({ parent }) => parent === table) as
    StarterKind['receivers'] | undefined;
}
