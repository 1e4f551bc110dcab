import {
  emailOf,
  isGlobalAdmin,
  tenants,
  users,
  type HeldOwnRole,
  type HeldRole,
  type UserRow,
} from '../../access';
import type { Finding, FindingKind } from '../../generated/resolvers';
import { badInput, formatInstant, piecesOf, type Records } from '../../platform';
import { allOf, FALSE, readBatches, TRUE } from '../../platform/db';
import {
  searchOf,
  userSearch,
  type Catalog,
  type Download,
  type NextReader,
  type Reader,
} from '../../resources';
import { rolesFromGroups } from '../groups/review';
import { reviewUsers, type Review } from './entries';
import { havingFinding } from './findings';
import { tenantFindings } from './tenant-findings';

export const findingText = ({ kind, message }: Finding) => `${kind}: ${message}`;

export const REVIEW_DOWNLOAD: Download = {
  name: 'review.csv',
  needs: 'USER_LIST_ALL_STATUS',
  takes: ['finding', 'search'],
  async pieces(context, next, query) {
    const text = searchOf(context, query);
    const kind = query.finding?.trim().toUpperCase() as FindingKind | undefined;
    const withFinding = kind === undefined ? TRUE : await havingFinding(context, kind);
    if (withFinding === FALSE) throw badInput('finding', 'NOT_ABOUT_PEOPLE');
    const where = allOf([withFinding, text === null ? TRUE : userSearch(context, text)]);
    return piecesOf('csv', reviewRecords(next, context.services.catalog, where));
  },
};

/** A row for each person. Unless it is filtered, a last one has any findings about the tenant. */
export function reviewRecords(next: NextReader, { countedTables }: Catalog, where = TRUE): Records {
  async function* batches() {
    const { store } = (await next()).context;
    for await (const people of readBatches(store, users, { by: 'tenantId', where }))
      yield await recordsOfPeople(await next(), people);
    if (where === TRUE) yield await recordsOfTenant(await next());
  }
  const columns = [
    ...['id', 'name', 'email', 'status', 'isGlobalAdmin', 'roles'],
    ...countedTables.map(([name]) => name),
    ...['lastActiveAt', 'findings', 'ownRoles', 'roleEnds', 'fromGroups'],
  ];
  return { columns, batches: batches() };
}

async function recordsOfPeople(reader: Reader, all: UserRow[]) {
  const people = all.filter((user) => reader.may('USER_LIST', user));
  const reviews = await reviewUsers(reader.context, people);
  const fromGroups = await Promise.all(people.map(({ id }) => rolesFromGroups(reader.context, id)));
  return people.map((user, index) => ({
    ...user,
    ...reviews[index]?.owns,
    email: reader.may('USER_READ', user) ? emailOf(user) : null,
    isGlobalAdmin: isGlobalAdmin(user),
    roles: reviews[index]?.roles.map(roleText),
    ownRoles: reviews[index]?.ownRoles.map(roleText),
    roleEnds: roleEndsOf(user, reviews[index]),
    fromGroups: fromGroups[index],
    lastActiveAt: user.lastActiveAt === null ? null : formatInstant(user.lastActiveAt),
    findings: reviews[index]?.findings.map(findingText),
  }));
}

function roleText(held: HeldRole | HeldOwnRole): string {
  const name = 'role' in held ? held.role : held.roleKey;
  return held.workspaceKey ? `${held.workspaceKey}:${name}` : name;
}

function roleEndsOf(user: UserRow, review: Review | undefined): string[] {
  const held = [...(review?.roles ?? []), ...(review?.ownRoles ?? [])];
  return [
    { text: 'GLOBAL_ADMIN', end: user.globalAdminExpiresAt },
    ...held.map((role) => ({ text: roleText(role), end: role.expiresAt })),
  ].flatMap(({ text, end }) => (end == null ? [] : `${text} until ${formatInstant(end)}`));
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
