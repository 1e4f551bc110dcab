import {
  defineTable,
  INTEGER,
  LINE,
  oneOf,
  optional,
  TEXT,
  TIME,
  WORD,
  type RowOf,
  type Table,
} from '../table';
import { OWNED_COLUMNS, users, workspaces } from './people';

const KEYED_COLUMNS = { ...OWNED_COLUMNS, key: WORD, description: optional(TEXT) };
const KEYED = { searched: ['name', 'key'], unique: [['tenantId', 'key']] };
const IN_WORKSPACE_COLUMNS = { ...KEYED_COLUMNS, workspaceId: WORD };
const IN_WORKSPACE = {
  ...KEYED,
  listedBy: ['tenantId', 'ownerId', 'workspaceId'],
  references: { ownerId: { table: users }, workspaceId: { table: workspaces } },
};

export const cases = defineTable({
  ...KEYED,
  name: 'cases',
  node: { type: 'Case', idPrefix: 'cas' },
  columns: { ...KEYED_COLUMNS, executor: optional(LINE), labelsJson: TEXT },
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type CaseRow = RowOf<typeof cases>;

export const pipelines = defineTable({
  ...IN_WORKSPACE,
  name: 'pipelines',
  node: { type: 'Pipeline', idPrefix: 'pip' },
  columns: IN_WORKSPACE_COLUMNS,
});
export type PipelineRow = RowOf<typeof pipelines>;

export const plans = defineTable({
  ...IN_WORKSPACE,
  name: 'plans',
  node: { type: 'Plan', idPrefix: 'pln' },
  columns: { ...IN_WORKSPACE_COLUMNS, schedule: LINE, timezone: WORD, nextRunAt: optional(TIME) },
  indexes: [['nextRunAt']],
});
export type PlanRow = RowOf<typeof plans>;

export const gatekeepers = defineTable({
  ...IN_WORKSPACE,
  name: 'gatekeepers',
  node: { type: 'Gatekeeper', idPrefix: 'gat' },
  columns: {
    ...IN_WORKSPACE_COLUMNS,
    urlHash: optional(WORD),
    urlIssuedAt: optional(TIME),
    urlIssuerId: optional(WORD),
  },
  unique: [...KEYED.unique, ['urlHash']],
});
export type GatekeeperRow = RowOf<typeof gatekeepers>;

export const receivers = defineTable({
  name: 'receivers',
  node: { type: 'NotificationReceiver', idPrefix: 'rcv' },
  columns: {
    ...OWNED_COLUMNS,
    kind: oneOf<'EMAIL' | 'WEBHOOK'>(),
    status: oneOf<'INACTIVE' | 'ACTIVE'>(),
    address: TEXT,
    signingSecret: optional(WORD),
  },
  searched: ['name'],
  listedBy: ['tenantId', 'ownerId'],
  references: { ownerId: { table: users } },
});
export type ReceiverRow = RowOf<typeof receivers>;

/** An ordered list of children in a parent. It goes with the parent, and holds the child. */
function defineLink<Parent, Child>(
  name: string,
  parent: Table<Parent> & Table,
  child: Table<Child> & Table,
) {
  const table = defineTable({
    name,
    columns: { tenantId: WORD, parentId: WORD, childId: WORD, position: INTEGER },
    unique: [['tenantId', 'parentId', 'position']],
    indexes: [['tenantId', 'childId', 'parentId']],
    references: { parentId: { table: parent, cascade: true }, childId: { table: child } },
  });
  return { table, parent: parent as Table<Parent>, child: child as Table<Child> };
}
export type Link<Parent, Child> = ReturnType<typeof defineLink<Parent, Child>>;

export const pipelineCases = defineLink('pipeline_cases', pipelines, cases);
export const planPipelines = defineLink('plan_pipelines', plans, pipelines);
export const planReceivers = defineLink('plan_receivers', plans, receivers);
export const gatekeeperPipelines = defineLink('gatekeeper_pipelines', gatekeepers, pipelines);
export const gatekeeperReceivers = defineLink('gatekeeper_receivers', gatekeepers, receivers);
