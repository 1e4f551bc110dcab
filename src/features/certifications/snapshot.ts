import {
  builtIn,
  builtInColumnOf,
  ByHand,
  directoryGroups,
  emailOf,
  groupMappings,
  memberships,
  placeOf,
  roleAssignments,
  roles,
  storedEnd,
  termsAt,
  users,
  workspaces,
  type Context,
  type RolePlace,
  type UserRow,
} from '../../access';
import type { Finding } from '../../generated/resolvers';
import { groupedBy, letRequestsIn } from '../../platform';
import { newId, readBatches, sql, TRUE } from '../../platform/db';
import { findingOn } from '../groups/review';
import { findingsOf } from '../review/findings';
import { lastUsesOf } from '../usage/last-use';
import { items, type ItemRow } from './table';

const UNDECIDED = {
  state: 'UNDECIDED',
  ...{ deciderId: null, deciderName: null, decidedAt: null, reason: null, roleAfter: null },
} as const;

type Holding = RolePlace &
  Pick<ItemRow, 'userId' | 'userName' | 'userEmail' | 'mappingId' | 'expiresAt' | 'lastUsedOn'> & {
    findings: Finding[];
  };

/** Stores an item for each role that someone holds by hand, and one for each mapping. */
export async function takeSnapshot(tx: Context, certificationId: string): Promise<void> {
  async function store(holdings: Holding[]) {
    const rows = holdings.map(async (holding) => {
      const [workspace, own] = await Promise.all([
        tx.load(workspaces, holding.workspaceId),
        tx.load(roles, holding.roleId),
      ]);
      return {
        ...{ ...holding, ...UNDECIDED, id: newId(items), certificationId },
        ...{ key: workspace?.key ?? null, roleKey: own?.key ?? null },
        findingsJson: JSON.stringify(holding.findings),
      };
    });
    await tx.store.insertAll(items, await Promise.all(rows));
    await letRequestsIn();
  }
  const all = { by: 'tenantId', where: TRUE };
  for await (const people of readBatches(tx.store, users, all))
    await store(await heldByHand(tx, people));
  for await (const mappings of readBatches(tx.store, groupMappings, all)) {
    const holdings = mappings.map(async (mapping) => {
      const [group, finding] = await Promise.all([
        tx.get(directoryGroups, mapping.groupId),
        findingOn(tx, mapping),
      ]);
      return {
        ...{ ...mapping, mappingId: mapping.id, expiresAt: null, lastUsedOn: null },
        findings: finding ? [finding] : [],
        ...{ userId: group.id, userName: group.name, userEmail: '' },
      };
    });
    await store(await Promise.all(holdings));
  }
}

async function heldByHand(tx: Context, people: UserRow[]): Promise<Holding[]> {
  const userId = people.map(({ id }) => id);
  const inOrder = { orderBy: sql`seq` };
  const [byHand, allSeats, allOwn, findings, lastUseOf] = await Promise.all([
    ByHand.of(tx, userId),
    tx.store.select(memberships, { userId }, inOrder),
    tx.store.select(roleAssignments, { userId }, inOrder),
    findingsOf(tx, userId),
    lastUsesOf(tx, userId),
  ]);
  const seats = groupedBy(userId, allSeats, (row) => row.userId);
  const own = groupedBy(userId, allOwn, (row) => row.userId);
  return people.flatMap((user, index) => {
    const holder = { userId: user.id, userName: user.name, userEmail: emailOf(user) ?? '' };
    const held = [
      { ...builtIn('GLOBAL_ADMIN'), expiresAt: storedEnd(byHand.globalAdminEnd(user)) },
      ...(seats[index] ?? []).flatMap((seat) => {
        const term = termsAt(byHand.terms(seat), 0);
        return term ? { ...builtIn(term.role, seat.workspaceId), expiresAt: term.expiresAt } : [];
      }),
      ...(own[index] ?? []).map((row) => ({
        ...placeOf(row),
        expiresAt: storedEnd(byHand.assignmentEnd(row)),
      })),
    ];
    return held
      .filter(({ expiresAt }) => expiresAt !== 0)
      .map((role) => ({
        ...{ ...role, ...holder, mappingId: null },
        // Whoever decides on one role need not be allowed to know of the person's others.
        findings: (findings[index] ?? []).filter(({ roleId }) => !roleId || roleId === role.roleId),
        lastUsedOn: lastUseOf(user.id, role.roleId ?? builtInColumnOf(role)),
      }));
  });
}
