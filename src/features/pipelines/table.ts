import { defineLink, defineTable, type RowOf } from '../../platform/db';
import { IN_WORKSPACE, IN_WORKSPACE_COLUMNS, SORTED_IN_WORKSPACE } from '../../resources';
import { cases } from '../cases/table';

export const pipelines = defineTable({
  ...IN_WORKSPACE,
  name: 'pipelines',
  sorted: SORTED_IN_WORKSPACE,
  node: { type: 'Pipeline', idPrefix: 'pip' },
  columns: IN_WORKSPACE_COLUMNS,
});
export type PipelineRow = RowOf<typeof pipelines>;

export const pipelineCases = defineLink('pipeline_cases', pipelines, cases);
