import { defineLink, defineTable, LINE, optional, TIME, WORD, type RowOf } from '../../db';
import { IN_WORKSPACE, IN_WORKSPACE_COLUMNS, SORTED_IN_WORKSPACE } from '../../resources/columns';
import { pipelines } from '../pipelines/table';
import { receivers } from '../receivers/table';
import type { StarterKind } from '../starters/kind';

export const plans = defineTable({
  ...IN_WORKSPACE,
  name: 'plans',
  sorted: SORTED_IN_WORKSPACE,
  node: { type: 'Plan', idPrefix: 'pln' },
  columns: { ...IN_WORKSPACE_COLUMNS, schedule: LINE, timezone: WORD, nextRunAt: optional(TIME) },
  indexes: [['nextRunAt']],
});
export type PlanRow = RowOf<typeof plans>;

export const PLANS: StarterKind<PlanRow> = {
  origin: 'PLAN',
  resource: 'Plan',
  pipelines: defineLink('plan_pipelines', plans, pipelines),
  receivers: defineLink('plan_receivers', plans, receivers),
};
