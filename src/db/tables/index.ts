import { isIdOf, type StoredRow, type Table } from '../table';
import { credentials, memberships, passwords, tenants, users, workspaces } from './people';
import { auditEvents, rateLimits } from './records';
import * as resources from './resources';
import { caseSnapshots, deliveries, executions, gatekeeperCalls } from './runs';

export * from './people';
export * from './records';
export * from './resources';
export * from './runs';

/** What goes with a tenant. Each table comes after those that it refers to. */
export const TENANT_TABLES: readonly Table[] = [
  tenants,
  users,
  passwords,
  credentials,
  workspaces,
  memberships,
  resources.cases,
  resources.pipelines,
  resources.plans,
  resources.gatekeepers,
  resources.receivers,
  resources.pipelineCases.table,
  resources.planPipelines.table,
  resources.planReceivers.table,
  resources.gatekeeperPipelines.table,
  resources.gatekeeperReceivers.table,
  executions,
  caseSnapshots,
  gatekeeperCalls,
  deliveries,
];

export const TABLES: readonly Table[] = [...TENANT_TABLES, auditEvents, rateLimits];

export interface NodeRow extends StoredRow {
  id: string;
  tenantId?: string;
  ownerId?: string | null;
  workspaceId?: string | null;
  key?: string;
  slug?: string;
}

const NODE_TABLES = TABLES.filter((table) => table.node) as Table<NodeRow>[];

export function tableOfType(type: string): Table<NodeRow> | undefined {
  return NODE_TABLES.find((table) => table.node?.type === type);
}

export function tableOfId(id: string): Table<NodeRow> | undefined {
  return NODE_TABLES.find((table) => isIdOf(table, id));
}

export function typeOfId(id: string): string | undefined {
  return tableOfId(id)?.node?.type;
}
