import { receivers } from '../../access';
import {
  defineLink,
  defineTable,
  LINE,
  optional,
  storedAs,
  right,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { IN_WORKSPACE, IN_WORKSPACE_COLUMNS, SORTED_IN_WORKSPACE } from '../../resources';
import { pipelines } from '../pipelines/table';
import type { StarterKind } from '../starters/kind';

export const plans = defineTable({
  ...IN_WORKSPACE,
  name: 'plans',
  sorted: SORTED_IN_WORKSPACE,
  node: { type: 'Plan', idPrefix: 'pln' },
  columns: {
    ...IN_WORKSPACE_COLUMNS,
    schedule: right(LINE),
    timezone: storedAs('zoneName', right(WORD)),
    nextRunAt: optional(TIME),
  },
  indexes: [['nextRunAt']],
});
export type PlanRow = RowOf<typeof plans>;

export const PLANS: StarterKind<PlanRow> = {
  origin: 'PLAN',
  resource: 'Plan',
  pipelines: defineLink('plan_pipelines', plans, pipelines, { isRight: true }),
  receivers: defineLink('plan_receivers', plans, receivers, { isRight: true }),
};
