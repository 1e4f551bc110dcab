import { receivers, URL_COLUMNS } from '../../access';
import {
  defineLink,
  defineTable,
  optional,
  right,
  TEXT,
  TIME,
  WORD,
  type RowOf,
} from '../../platform/db';
import { IN_WORKSPACE, IN_WORKSPACE_COLUMNS, KEYED, SORTED_IN_WORKSPACE } from '../../resources';
import { pipelines } from '../pipelines/table';
import type { StarterKind } from '../starters/kind';

export const gatekeepers = defineTable({
  ...IN_WORKSPACE,
  name: 'gatekeepers',
  sorted: SORTED_IN_WORKSPACE,
  node: { type: 'Gatekeeper', idPrefix: 'gat' },
  columns: {
    ...IN_WORKSPACE_COLUMNS,
    ...URL_COLUMNS,
    inputNamesJson: right(optional(TEXT)),
  },
  unique: [...KEYED.unique, ['urlHash']],
  indexes: [['tenantId', 'urlIssuerId']],
});
export type GatekeeperRow = RowOf<typeof gatekeepers>;

export const inputNamesOf = ({ inputNamesJson }: GatekeeperRow) =>
  JSON.parse(inputNamesJson ?? '[]') as string[];

export const GATEKEEPERS: StarterKind<GatekeeperRow> = {
  origin: 'GATEKEEPER',
  resource: 'Gatekeeper',
  pipelines: defineLink('gatekeeper_pipelines', gatekeepers, pipelines, { isRight: true }),
  receivers: defineLink('gatekeeper_receivers', gatekeepers, receivers, { isRight: true }),
};

export const gatekeeperCalls = defineTable({
  name: 'gatekeeper_calls',
  node: { type: 'GatekeeperCall', idPrefix: 'cal' },
  columns: {
    tenantId: WORD,
    id: WORD,
    gatekeeperId: WORD,
    idempotencyHash: optional(WORD),
    executionIdsJson: TEXT,
    inputsJson: optional(TEXT),
    calledAt: TIME,
  },
  unique: [['tenantId', 'gatekeeperId', 'idempotencyHash']],
  indexes: [['calledAt']],
  references: { gatekeeperId: { table: gatekeepers, cascade: true } },
});
export type GatekeeperCallRow = RowOf<typeof gatekeeperCalls>;
