import {
  heldRolesOf,
  ownRolesOf,
  type Context,
  type HeldOwnRole,
  type HeldRole,
  type UserRow,
} from '../../access';
import type { Finding, OwnedCounts } from '../../generated/resolvers';
import { findingsOf } from './findings';

export interface Review {
  roles: HeldRole[];
  ownRoles: HeldOwnRole[];
  owns: OwnedCounts;
  findings: Finding[];
}

/** Any number of users take the same few statements. */
export async function reviewUsers(context: Context, people: readonly UserRow[]): Promise<Review[]> {
  const ids = people.map(({ id }) => id);
  const [roles, own, findings, owned] = await Promise.all([
    heldRolesOf(context, ids),
    ownRolesOf(context, ids),
    findingsOf(context, ids),
    Promise.all(
      context.services.catalog.countedTables.map(
        async ([name, table]) =>
          [name, await context.store.countBy(table, 'ownerId', { ownerId: ids })] as const,
      ),
    ),
  ]);
  return people.map((user, index) => {
    const owns = Object.fromEntries(
      owned.map(([name, counts]) => [name, counts.get(user.id) ?? 0]),
    ) as OwnedCounts;
    return {
      roles: roles[index] ?? [],
      ownRoles: own[index] ?? [],
      owns,
      findings: findings[index] ?? [],
    };
  });
}
