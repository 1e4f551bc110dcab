import { randomBytes } from 'node:crypto';
import { audit, deleteOwned, transfer, workspaces, type Context } from '../access';
import {
  assertVersion,
  badInput,
  cleanName,
  cleanText,
  ifGiven,
  saveVersion,
  type ResourceRow,
} from '../platform';
import type { Table } from '../platform/db';
import { assertUnused } from './in-use';

export interface ResourceInput {
  name?: string | null;
  description?: string | null;
  ownerId?: string | null;
  expectedVersion?: number | null;
}

/** Random, since a counter would tell how many objects there are. A clash is retried. */
export function randomKey(length: number): string {
  return randomBytes(length).toString('hex').slice(0, length).toUpperCase();
}

export function describedBy(
  { services: { settings } }: Context,
  input: { name: string; description?: string | null },
) {
  return {
    name: cleanName(settings, input.name),
    description: cleanText(settings, input.description),
  };
}

interface Update<Row> {
  /** Beyond those of `ResourceInput`. What is undefined is kept. */
  changes?: Partial<Row>;
  /** Fields that are stored elsewhere, and whether each changed. */
  linked?: Record<string, boolean>;
}

/** Applies the part of an update that all resources share, with the rest, and audits it. */
export async function updateResource<Row extends ResourceRow>(
  tx: Context,
  table: Table<Row>,
  row: Row,
  input: ResourceInput,
  { changes, linked = {} }: Update<Row> = {},
): Promise<Row> {
  const { settings } = tx.services;
  // Ahead of the new owner: else a stale version would ask who is a member, and change nothing.
  assertVersion(row, input.expectedVersion);
  const wanted = {
    name: ifGiven(input.name, (name) => cleanName(settings, name)),
    description: ifGiven(input.description, (description) => cleanText(settings, description)),
    ...changes,
  };
  const { ownerId = row.ownerId } = input;
  if (input.ownerId === null) throw badInput('ownerId', 'OWNER_REMOVED');
  const changed = Object.entries(wanted).filter(
    ([name, value]) => value !== undefined && value !== row[name as keyof Row],
  );
  const saved = await saveVersion(tx, table, row, Object.fromEntries(changed) as Partial<Row>);
  audit(tx, saved, {
    changedFields: [
      ...changed.map(([name]) => name.replace(/Json$/, '')),
      ...Object.keys(linked).filter((name) => linked[name]),
    ],
  });
  return ownerId == null || ownerId === row.ownerId ? saved : transfer(tx, table, saved, ownerId);
}

export async function deleteResource(
  tx: Context,
  table: Table<ResourceRow>,
  id: string,
): Promise<string> {
  const row = await tx.get(table, id);
  await assertUnused(tx, table, id);
  return deleteOwned(tx, table, row);
}

/** The fields that every new object in a workspace has. */
export async function placedInWorkspace(
  tx: Context,
  keyPrefix: string,
  input: { workspaceId: string; name: string; description?: string | null },
) {
  const workspace = await tx.get(workspaces, input.workspaceId, 'workspaceId');
  return {
    ...describedBy(tx, input),
    workspaceId: workspace.id,
    key: `${keyPrefix}${workspace.key}-${randomKey(5)}`,
  };
}
