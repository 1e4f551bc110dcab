import { randomBytes } from 'node:crypto';
import { audit, noteAccessChange, type AuditDetails, type Context } from '../context';
import { workspaces, type NewRow, type Table } from '../db';
import { cleanName, cleanText, ifGiven } from '../input/text';
import { newOwnerId } from './hand-over';
import { assertUnused } from './in-use';
import { assertVersion, firstVersion, saveVersion, type ResourceRow } from './versions';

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

/** Stores an object that the caller owns. */
export async function createOwned<Row extends ResourceRow>(
  tx: Context,
  table: Table<Row>,
  fields: Omit<NewRow<Row>, 'id' | 'version' | 'createdAt' | 'updatedAt' | 'ownerId'>,
): Promise<Row> {
  const row = await tx.store.insert(table, {
    ...fields,
    ...firstVersion(tx, table),
    ownerId: tx.userId,
  } as unknown as NewRow<Row>);
  await audit(tx, row, { after: { ownerId: row.ownerId } });
  return row;
}

interface Update<Row> {
  /** Beyond those of `ResourceInput`. What is undefined is kept. */
  changes?: Partial<Row>;
  /** Fields that are stored elsewhere, and whether each changed. */
  linked?: Record<string, boolean>;
  audited?: AuditDetails;
}

/** Applies the part of an update that all resources share, with the rest, and audits it. */
export async function updateResource<Row extends ResourceRow>(
  tx: Context,
  table: Table<Row>,
  row: Row,
  input: ResourceInput,
  { changes, linked = {}, audited }: Update<Row> = {},
): Promise<Row> {
  const { settings } = tx.services;
  // Ahead of the new owner: else a stale version would ask who is a member, and change nothing.
  assertVersion(row, input.expectedVersion);
  const wanted = {
    name: ifGiven(input.name, (name) => cleanName(settings, name)),
    description: ifGiven(input.description, (description) => cleanText(settings, description)),
    ownerId: await newOwnerId(tx, row, input.ownerId),
    ...changes,
  };
  const changed = Object.entries(wanted).filter(
    ([name, value]) => value !== undefined && value !== row[name as keyof Row],
  );
  const saved = await saveVersion(tx, table, row, Object.fromEntries(changed) as Partial<Row>);
  const handedOn = saved.ownerId !== row.ownerId;
  if (handedOn) noteAccessChange(tx, row.ownerId, saved.ownerId);
  await audit(tx, saved, {
    changedFields: [
      ...changed.map(([name]) => name.replace(/Json$/, '')),
      ...Object.keys(linked).filter((name) => linked[name]),
    ],
    before: handedOn ? { ownerId: row.ownerId, ...audited?.before } : audited?.before,
    after: handedOn ? { ownerId: saved.ownerId, ...audited?.after } : audited?.after,
  });
  return saved;
}

export async function deleteResource(
  tx: Context,
  table: Table<ResourceRow>,
  id: string,
): Promise<string> {
  const row = await tx.get(table, id);
  await assertUnused(tx, table, id);
  await tx.store.delete(table, { id });
  await audit(tx, row, { before: { ownerId: row.ownerId } });
  return id;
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
