import type { StarterLinks } from '../../access';
import type { ExecutionOrigin } from '../../generated/resolvers';
import type { PipelineRow } from '../pipelines/table';

/** A starter's row has all that a pipeline's has. */
export type StarterRow = PipelineRow;

export interface StarterKind<Row = StarterRow> extends StarterLinks<Row, PipelineRow> {
  origin: Exclude<ExecutionOrigin, 'PERSON'>;
  resource: string;
}
