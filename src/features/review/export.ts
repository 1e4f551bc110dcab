import { emailOf, isGlobalAdmin, tenants, users, type UserRow } from '../../access';
import type { Finding } from '../../generated/resolvers';
import { formatInstant, piecesOf, type Records } from '../../platform';
import { readBatches, TRUE } from '../../platform/db';
import type { Catalog, Download, NextReader, Reader } from '../../resources';
import { reviewUsers } from './entries';
import { tenantFindings } from './tenant-findings';

export const findingText = ({ kind, message }: Finding) => `${kind}: ${message}`;

export const REVIEW_DOWNLOAD: Download = {
  name: 'review.csv',
  needs: 'USER_LIST_ALL_STATUS',
  pieces: ({ services }, next) => piecesOf('csv', reviewRecords(next, services.catalog)),
};

/** A row for each person, and a last one if there are findings about the tenant. */
export function reviewRecords(next: NextReader, { countedTables }: Catalog): Records {
  async function* batches() {
    const { store } = (await next()).context;
    for await (const people of readBatches(store, users, { by: 'tenantId', where: TRUE }))
      yield await recordsOfPeople(await next(), people);
    yield await recordsOfTenant(await next());
  }
  const columns = [
    ...['id', 'name', 'email', 'status', 'isGlobalAdmin', 'roles'],
    ...countedTables.map(([name]) => name),
    ...['lastActiveAt', 'findings', 'ownRoles'],
  ];
  return { columns, batches: batches() };
}

async function recordsOfPeople(reader: Reader, all: UserRow[]) {
  const people = all.filter((user) => reader.may('USER_LIST', user));
  const reviews = await reviewUsers(reader.context, people);
  return people.map((user, index) => ({
    ...user,
    ...reviews[index]?.owns,
    email: reader.may('USER_READ', user) ? emailOf(user) : null,
    isGlobalAdmin: isGlobalAdmin(user),
    roles: reviews[index]?.roles.map(({ workspaceKey, role }) => `${workspaceKey}:${role}`),
    ownRoles: reviews[index]?.ownRoles.map(({ workspaceKey, roleKey }) =>
      workspaceKey ? `${workspaceKey}:${roleKey}` : roleKey,
    ),
    lastActiveAt: user.lastActiveAt === null ? null : formatInstant(user.lastActiveAt),
    findings: reviews[index]?.findings.map(findingText),
  }));
}

async function recordsOfTenant(reader: Reader) {
  const [tenant, findings] = await Promise.all([
    reader.context.store.first(tenants, TRUE),
    tenantFindings(reader.context),
  ]);
  if (!tenant || findings.length === 0) return [];
  const name = reader.shows('Tenant', tenant) ? tenant.name : null;
  return [{ id: tenant.id, name, findings: findings.map(findingText) }];
}
