import type { Permission, SecondFactorRule, WorkspaceRole } from '../generated/resolvers';
import { addressOf, HOUR } from '../platform';
import { allOf, matching, newId, sql, type NewRow, type NodeRow, type Store } from '../platform/db';
import type { Forbidden } from './checks';
import type { Context } from './context';
import { users } from './tables/people';
import { auditEvents, type AuditEventRow } from './tables/records';
import { inTenant } from './transaction';

export interface HeldRole {
  workspaceId: string;
  workspaceKey: string;
  role: WorkspaceRole;
  expiresAt?: number;
}

export interface HeldOwnRole {
  roleId: string;
  roleKey: string;
  workspaceId?: string;
  workspaceKey?: string;
  expiresAt?: number;
}

/** Roles and states only: the log's readers may not see an object's content. */
export interface AuditState {
  status?: string;
  isGlobalAdmin?: boolean;
  globalAdminExpiresAt?: number;
  roles?: HeldRole[];
  ownRoles?: HeldOwnRole[];
  ownerId?: string | null;
  successorId?: string | null;
  matrixDigest?: string;
  matrixVersion?: number;
  tokenPermissions?: Permission[] | null;
  tokenWorkspaceIds?: string[] | null;
  secondFactor?: SecondFactorRule;
  maxTokenDays?: number | null;
}

export interface AuditDetails {
  /** For what the server itself does in the course of another action. */
  ownAction?: string;
  /** By default the caller. */
  actorId?: string | null;
  /** By default the caller's. */
  credentialId?: string;
  /** The user whose events include this one, if its target is not that user. */
  personId?: string;
  /** By default the target's. */
  workspaceId?: string | null;
  reason?: string | null;
  before?: AuditState;
  after?: AuditState;
  changedFields?: string[];
  outcome?: 'DENIED';
  permission?: Permission;
  /** For a step of a larger action: it is stored only if the tenant gets no other event. */
  isStep?: boolean;
}

/** Who or what is behind a change, where that is not simply the caller and their mutation. */
export type Cause = Pick<AuditDetails, 'ownAction' | 'reason' | 'actorId'>;

export type AuditTarget = Pick<NodeRow, 'id' | 'key' | 'slug' | 'workspaceId'>;

export interface PendingEvent {
  store: Store;
  target: AuditTarget | null;
  details: AuditDetails & { ownAction: string };
}

/** All that one action does to one target makes one event, which is stored with the transaction. */
export function audit(tx: Context, target: AuditTarget | null, given: AuditDetails = {}): void {
  const { store, transaction } = tx;
  const ownAction = given.ownAction ?? transaction.action;
  const workspaceId = given.workspaceId ?? workspaceIdOf(tx, target);
  const { outcome, isStep } = given;
  const name = JSON.stringify([
    store.tenantId,
    ownAction,
    target?.id,
    workspaceId,
    outcome,
    isStep,
  ]);
  const earlier = transaction.events.get(name)?.details;
  const details = {
    ...given,
    ...{ ownAction, workspaceId },
    actorId: given.actorId ?? earlier?.actorId ?? tx.caller?.principal.id,
    reason: earlier?.reason ?? given.reason,
    before: merged(given.before, earlier?.before),
    after: merged(earlier?.after, given.after),
    changedFields: [
      ...new Set([...(earlier?.changedFields ?? []), ...(given.changedFields ?? [])]),
    ],
  };
  transaction.events.set(name, { store, target, details });
}

/** `stronger` wins, except that the own roles of both stay: one action can change several. */
function merged(weaker: AuditState | undefined, stronger: AuditState | undefined) {
  if (!weaker?.ownRoles || !stronger?.ownRoles)
    return (weaker ?? stronger) && { ...weaker, ...stronger };
  const { ownRoles } = stronger;
  const others = weaker.ownRoles.filter(
    (each) => !ownRoles.some(({ roleId }) => roleId === each.roleId),
  );
  return { ...weaker, ...stronger, ownRoles: [...others, ...ownRoles] };
}

export async function storeEvents(tx: Context): Promise<void> {
  const all = [...tx.transaction.events.values()];
  for (const tenantId of new Set(all.map(({ store }) => store.tenantId))) {
    const own = all.filter(({ store }) => store.tenantId === tenantId);
    const actions = own.filter(({ details }) => !details.isStep);
    const rows = (actions.length > 0 ? actions : own).map((event) => rowOf(tx, event));
    await own[0]?.store.insertAll(auditEvents, rows);
  }
}

function rowOf(tx: Context, { store, target, details }: PendingEvent): NewRow<AuditEventRow> {
  // A new tenant does not learn how, or from where, a user of another one made it.
  const isForeign = tx.caller !== null && tx.caller.principal.tenantId !== store.tenantId;
  const hasAddress = tx.services.settings.AUDIT_CLIENT_ADDRESS && !isForeign;
  return {
    id: newId(auditEvents),
    createdAt: tx.services.now(),
    action: details.ownAction,
    outcome: details.outcome ?? 'DONE',
    actorId: details.actorId ?? null,
    adminColumns: tx.transaction.adminColumns,
    targetType: (target && tx.services.catalog.typeOfId(target.id)) ?? null,
    targetId: target?.id ?? null,
    targetKey: target?.key ?? target?.slug ?? null,
    workspaceId: details.workspaceId ?? null,
    reason: details.reason ?? null,
    permission: details.permission ?? null,
    beforeJson: details.before ? JSON.stringify(details.before) : null,
    afterJson: details.after ? JSON.stringify(details.after) : null,
    changedFieldsJson: JSON.stringify(details.changedFields),
    requestId: tx.request.id,
    credentialId: isForeign ? null : (details.credentialId ?? tx.caller?.credentialId ?? null),
    clientAddress: hasAddress ? addressOf(tx.request) : null,
    personId: details.personId ?? null,
    sequence: null,
    hash: null,
  };
}

function workspaceIdOf({ services }: Context, target: AuditTarget | null): string | null {
  if (!target) return null;
  return services.catalog.typeOfId(target.id) === 'Workspace'
    ? target.id
    : (target.workspaceId ?? null);
}

// For each action, so that a flood of one kind cannot hide an attempt of another.
const DENIALS_PER_HOUR = 20;

/**
 * In a transaction of its own, since the denied one has rolled back. `userId` is the user whose
 * roles the mutation would have changed, and so its target.
 */
export async function auditDenial(
  context: Context,
  action: string,
  denial: Forbidden,
  userId: string | null,
): Promise<void> {
  const { id: actorId, tenantId } = denial.about.actor;
  const recent = allOf([
    matching({ actorId, outcome: 'DENIED', adminColumns: 0, action }),
    sql`createdAt > ${context.services.now() - HOUR}`,
  ]);
  await inTenant(context, tenantId, { action, lock: 'shared' }, async (tx) => {
    await tx.lock(users, actorId);
    if ((await tx.store.count(auditEvents, recent)) >= DENIALS_PER_HOUR) return;
    const { permission, about } = denial;
    audit(tx, (await tx.load(users, userId)) ?? about.target, {
      actorId,
      credentialId: context.caller?.credentialId,
      outcome: 'DENIED',
      permission,
      workspaceId: about.workspaceId ?? workspaceIdOf(tx, about.target),
    });
  });
}
