import {
  credentials,
  globalAdminEndOf,
  lastEndOf,
  LASTING,
  memberships,
  receivers,
  roleAssignments,
  termsOf,
  users,
  type Affected,
  type Consequences,
  type Context,
  type CredentialRow,
  type MembershipRow,
} from '../../access';
import type { EffectKind } from '../../generated/resolvers';
import { childIdsOf } from '../../platform';
import type { NodeRow, Table } from '../../platform/db';
import { Viewer } from './viewer';

type Found = Promise<Affected[]>;
type Finder = (tx: Context, consequences: Consequences, viewer: Viewer) => Promise<Found[]>;

/** Compares the rows from before a transaction with the present ones. */
export async function effectsOf(tx: Context, consequences: Consequences): Promise<Affected[]> {
  const viewer = new Viewer(tx, consequences);
  const found = [];
  for (const find of [
    workspaceRoles,
    ownRoles,
    globalAdmins,
    owners,
    receiverLinks,
    endedCredentials,
    stoppedThings,
  ])
    found.push(...(await Promise.all(await find(tx, consequences, viewer))).flat());
  return found;
}

/** Each shift is when one of a person's terms ended, and when it ends now. */
const kindsOfShift = (...shifts: [before: number, after: number][]): EffectKind[] => [
  ...(shifts.some(([before, after]) => after > before) ? (['ROLE_GIVEN'] as const) : []),
  ...(shifts.some(([before, after]) => after < before) ? (['ROLE_TAKEN'] as const) : []),
];

const workspaceRoles: Finder = async (tx, consequences, viewer) => {
  const keyOf = ({ userId, workspaceId }: { userId: string; workspaceId: string }) =>
    `${userId} ${workspaceId}`;
  const before = consequences.rowsBefore(memberships);
  const touched = new Map(
    [...consequences.newMemberships, ...before].map((each) => [keyOf(each), each]),
  );
  if (touched.size === 0) return [];
  const userId = [...new Set([...touched.values()].map((each) => each.userId))];
  const termsIn = (rows: MembershipRow[]) => new Map(rows.map((row) => [keyOf(row), termsOf(row)]));
  const [were, are] = [termsIn(before), termsIn(await tx.store.select(memberships, { userId }))];
  return [...touched].flatMap(([key, { userId, workspaceId }]) => {
    const [was = {}, is = {}] = [were.get(key), are.get(key)];
    return kindsOfShift([was.ADMIN ?? 0, is.ADMIN ?? 0], [lastEndOf(was), lastEndOf(is)]).map(
      async (kind) =>
        viewer.aboutUser(kind, userId, key, await viewer.seesRole(userId, workspaceId)),
    );
  });
};

const ownRoles: Finder = async (tx, consequences, viewer) => {
  const endOf = (row?: { expiresAt: number | null } | null) =>
    row ? (row.expiresAt ?? LASTING) : 0;
  const were = new Map(consequences.rowsBefore(roleAssignments).map((row) => [row.id, row]));
  const touched = new Map(
    [...consequences.newAssignments, ...were.values()].map((row) => [row.id, row]),
  );
  const found = [...touched.values()].map(async ({ id, userId, workspaceId }) =>
    kindsOfShift([endOf(were.get(id)), endOf(await tx.load(roleAssignments, id))]).map(
      async (kind) =>
        viewer.aboutUser(kind, userId, id, await viewer.seesOwnRole(userId, workspaceId)),
    ),
  );
  return (await Promise.all(found)).flat();
};

const globalAdmins: Finder = async (tx, consequences, viewer) =>
  (await beforeAndAfter(tx, consequences, users)).flatMap(([was, is]) =>
    kindsOfShift([globalAdminEndOf(was), globalAdminEndOf(is)]).map((kind) =>
      viewer.aboutUser(kind, was.id, was.id, viewer.seesGlobalAdmin(was)),
    ),
  );

const owners: Finder = async (tx, consequences, viewer) => {
  const found = [];
  for (const { table } of tx.services.catalog.resources) {
    for (const [was, is] of await beforeAndAfter<NodeRow & { urlHash?: string | null }>(
      tx,
      consequences,
      table,
    )) {
      if (was.ownerId !== is.ownerId)
        found.push(
          viewer.about(is.ownerId === null ? 'OWNER_LOST' : 'OWNER_CHANGED', table, was.id),
        );
      if (was.urlHash && is.urlHash && was.urlHash !== is.urlHash)
        found.push(viewer.about('URL_REPLACED', table, was.id));
    }
  }
  return found;
};

const receiverLinks: Finder = async (tx, consequences, viewer) => {
  const found = [];
  for (const link of tx.services.catalog.linksTo(receivers)) {
    for (const { parentId, childId } of consequences.rowsBefore(link.table)) {
      const isLeft = (await childIdsOf(tx, link, parentId)).includes(childId);
      if (!isLeft) found.push(viewer.about('RECEIVER_UNLINKED', receivers, childId));
    }
  }
  return found;
};

/** A sign-in or API token whose row changes is deleted or revoked. */
const endedCredentials: Finder = (tx, consequences, viewer) => {
  const worked = ({ kind, revokedAt, expiresAt }: CredentialRow) =>
    (kind === 'SESSION' || kind === 'API_TOKEN') &&
    revokedAt === null &&
    (expiresAt ?? LASTING) > tx.services.now();
  return Promise.resolve(
    consequences
      .rowsBefore(credentials)
      .filter(worked)
      .map(({ id, ownerId }) =>
        viewer.aboutUser('CREDENTIAL_ENDED', ownerId, id, viewer.seesCredentialsOf(ownerId)),
      ),
  );
};

const stoppedThings: Finder = (_tx, { stopped }, viewer) =>
  Promise.resolve(
    stopped.map(({ stoppable: { kind, table }, row }) => {
      if (table === credentials) return viewer.aboutUser(kind, row.ownerId ?? '', row.id, false);
      return table.ownedThrough
        ? viewer.aboutGoverned(kind, table, row)
        : viewer.about(kind, table, row.id);
    }),
  );

/** Without those that were deleted. */
async function beforeAndAfter<Row extends NodeRow>(
  tx: Context,
  consequences: Consequences,
  table: Table<Row>,
) {
  const pairs = consequences.rowsBefore(table).map(async (was) => {
    const is = await tx.load(table, was.id);
    return is ? [[was, is] as const] : [];
  });
  return (await Promise.all(pairs)).flat();
}
