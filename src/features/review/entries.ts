import { DAY, type Context, type HeldRole } from '../../context';
import {
  allOf,
  auditEvents,
  credentials,
  isIn,
  matching,
  memberships,
  sql,
  users,
  type UserRow,
} from '../../db';
import { counted } from '../../engine';
import type { Finding, OwnedCounts } from '../../generated/resolvers';
import { heldRolesOf } from '../workspaces/roles';

export interface Review {
  roles: HeldRole[];
  owns: OwnedCounts;
  findings: Finding[];
}

const QUIET_DAYS = 90;

/** Any number of users take the same few statements. */
export async function reviewUsers(context: Context, people: readonly UserRow[]): Promise<Review[]> {
  const ids = people.map(({ id }) => id);
  const [roles, evidence, owned] = await Promise.all([
    heldRolesOf(context, ids),
    gatherEvidence(context, ids),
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
    return { roles: roles[index] ?? [], owns, findings: findingsOf(user, owns, evidence) };
  });
}

async function gatherEvidence({ store, services }: Context, ids: string[]) {
  const now = services.now();
  const cutoff = now - QUIET_DAYS * DAY;
  const working = sql`revokedAt IS NULL AND (expiresAt IS NULL OR expiresAt > ${now})`;
  const issuerIsActive = sql`issuerId IS NULL OR issuerId IN (${store.valuesOf(users, 'id', { status: 'ACTIVE' })})`;
  const { model } = services.catalog;
  const [global, workspace] = [model.bitOf('global_admin'), model.bitOf('workspace_admin')];
  const usesOf = (column: number) =>
    store.countBy(
      auditEvents,
      'actorId',
      allOf([
        matching({ actorId: ids, outcome: 'DONE' }),
        isIn('adminColumns', [column, global | workspace]),
        sql`createdAt > ${cutoff}`,
      ]),
    );
  const [dormantTokens, invitations, longAdminOf, globalUses, workspaceUses] = await Promise.all([
    store.countBy(
      credentials,
      'ownerId',
      allOf([
        matching({ ownerId: ids, kind: 'API_TOKEN' }),
        working,
        sql`COALESCE(lastUsedAt, createdAt) <= ${cutoff}`,
      ]),
    ),
    store.countBy(
      credentials,
      'ownerId',
      allOf([matching({ ownerId: ids, kind: 'INVITATION' }), working, issuerIsActive]),
    ),
    store.countBy(
      memberships,
      'userId',
      allOf([matching({ userId: ids, role: 'ADMIN' }), sql`roleSince <= ${cutoff}`]),
    ),
    usesOf(global),
    usesOf(workspace),
  ]);
  return { cutoff, dormantTokens, invitations, longAdminOf, globalUses, workspaceUses };
}

function findingsOf(
  user: UserRow,
  owns: OwnedCounts,
  evidence: Awaited<ReturnType<typeof gatherEvidence>>,
): Finding[] {
  const { id, status } = user;
  const { cutoff } = evidence;
  const quiet = `in ${QUIET_DAYS} days`;
  const dormantTokens = evidence.dormantTokens.get(id) ?? 0;
  const candidates: [boolean, Finding['kind'], string][] = [
    [
      status === 'ACTIVE' && (user.lastActiveAt ?? user.createdAt) <= cutoff,
      'DORMANT_ACCOUNT',
      `No request ${quiet}.`,
    ],
    [
      dormantTokens > 0,
      'DORMANT_TOKEN',
      `${counted(dormantTokens, 'API token')} not used ${quiet}.`,
    ],
    [
      (user.globalAdminSince ?? Infinity) <= cutoff && !evidence.globalUses.has(id),
      'UNUSED_ADMIN_RIGHTS',
      `No change ${quiet} needed a global admin's rights.`,
    ],
    [
      evidence.longAdminOf.has(id) && !evidence.workspaceUses.has(id),
      'UNUSED_ADMIN_RIGHTS',
      `No change ${quiet} needed a workspace admin's rights.`,
    ],
    [
      status === 'INVITED' && !evidence.invitations.has(id),
      'EXPIRED_INVITATION',
      'The invitation no longer works.',
    ],
    [
      status !== 'ACTIVE' && owns.plans > 0,
      'STOPPED_PLANS',
      `${counted(owns.plans, 'plan')} stopped while the owner is not active.`,
    ],
  ];
  return candidates.filter(([applies]) => applies).map(([, kind, message]) => ({ kind, message }));
}
