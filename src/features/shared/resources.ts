import { randomBytes } from 'node:crypto';
import { audit, badInput, conflict, type AuditDetails, type Context } from '../../context';
import {
  memberships,
  newId,
  sql,
  users,
  workspaces,
  type NewRow,
  type NodeRow,
  type Table,
  type UserRow,
} from '../../db';
import { cleanName, cleanText, ifGiven } from './text';

export interface ResourceRow extends NodeRow {
  name: string;
  version: number;
  createdAt: number;
  updatedAt: number;
  description?: string | null;
}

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

export function firstVersion(tx: Context, table: Table) {
  const now = tx.services.now();
  return { id: newId(table), version: 1, createdAt: now, updatedAt: now };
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
  const wanted = {
    name: ifGiven(input.name, (name) => cleanName(settings, name)),
    description: ifGiven(input.description, (description) => cleanText(settings, description)),
    ownerId: await newOwnerId(tx, row, input.ownerId),
    ...changes,
  };
  assertVersion(row, input.expectedVersion);
  const changed = Object.entries(wanted).filter(
    ([name, value]) => value !== undefined && value !== row[name as keyof Row],
  );
  const saved = await saveVersion(tx, table, row, Object.fromEntries(changed) as Partial<Row>);
  const handedOn = saved.ownerId !== row.ownerId;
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
  await tx.store.delete(table, { id });
  await audit(tx, row, { before: { ownerId: row.ownerId } });
  return id;
}

export function saveVersion<Row extends ResourceRow>(
  tx: Context,
  table: Table<Row>,
  row: Row,
  changes: Partial<Row>,
): Promise<Row> {
  return tx.store.save(table, row, {
    ...changes,
    version: row.version + 1,
    updatedAt: tx.services.now(),
  });
}

/** The same as `saveVersion` adds, for a change to many rows. */
export const nextVersion = (tx: Context) => ({
  version: sql`version + 1`,
  updatedAt: tx.services.now(),
});

export function assertVersion(row: ResourceRow, expectedVersion: number | null | undefined): void {
  if (expectedVersion != null && expectedVersion !== row.version) {
    throw conflict(`It has changed since version ${expectedVersion}. Read it again, then retry.`);
  }
}

export async function activeUser(tx: Context, id: string, field: string): Promise<UserRow> {
  const user = await tx.get(users, id, field);
  if (user.status !== 'ACTIVE')
    throw conflict(`${field} must name an active user. Choose another.`);
  return user;
}

async function newOwnerId(
  tx: Context,
  row: ResourceRow,
  ownerId: string | null | undefined,
): Promise<string | undefined> {
  if (ownerId === null)
    throw badInput('ownerId', 'cannot be null; name the new owner, or leave it out.');
  if (ownerId === undefined || ownerId === row.ownerId) return undefined;
  await activeUser(tx, ownerId, 'ownerId');
  const { workspaceId } = row;
  if (
    workspaceId != null &&
    !(await tx.store.first(memberships, { userId: ownerId, workspaceId }))
  ) {
    throw conflict('ownerId must name a member of its workspace. Grant them access first.');
  }
  return ownerId;
}

/** The fields that a new pipeline, plan or gatekeeper has in common with the others. */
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
