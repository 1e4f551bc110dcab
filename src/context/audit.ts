import { allOf, auditEvents, matching, newId, sql, users, type NodeRow } from '../db';
import type { Permission, WorkspaceRole } from '../generated/resolvers';
import type { Context } from './context';
import type { Forbidden } from './errors';
import { HOUR } from './services';
import { inTenant } from './transaction';

export interface HeldRole {
  workspaceId: string;
  workspaceKey: string;
  role: WorkspaceRole;
  expiresAt?: number;
}

/** Roles and states only: the log's readers may not see an object's content. */
export interface AuditState {
  status?: string;
  isGlobalAdmin?: boolean;
  globalAdminExpiresAt?: number;
  roles?: HeldRole[];
  ownerId?: string | null;
  successorId?: string | null;
  matrixDigest?: string;
  matrixVersion?: number;
  tokenPermissions?: Permission[] | null;
  tokenWorkspaceIds?: string[] | null;
}

export interface AuditDetails {
  /** For what the server itself does in the course of another action. */
  ownAction?: string;
  /** By default the caller. */
  actorId?: string | null;
  /** By default the target's. */
  workspaceId?: string | null;
  reason?: string | null;
  before?: AuditState;
  after?: AuditState;
  changedFields?: string[];
  outcome?: 'DENIED';
  permission?: Permission;
}

/** For a change that is made in the course of another. */
export type Telling = Pick<AuditDetails, 'ownAction' | 'reason'>;

export async function audit(
  tx: Context,
  target: NodeRow | null,
  details: AuditDetails = {},
): Promise<void> {
  const { transaction } = tx;
  const targetType = (target && tx.services.catalog.typeOfId(target.id)) ?? null;
  await tx.store.insert(auditEvents, {
    id: newId(auditEvents),
    createdAt: tx.services.now(),
    action: details.ownAction ?? transaction.action,
    outcome: details.outcome ?? 'DONE',
    actorId: details.actorId ?? tx.caller?.principal.id ?? null,
    adminColumns: transaction.adminColumns,
    targetType,
    targetId: target?.id ?? null,
    targetKey: target?.key ?? target?.slug ?? null,
    workspaceId: details.workspaceId ?? workspaceIdOf(tx, target),
    reason: details.reason ?? null,
    permission: details.permission ?? null,
    beforeJson: details.before ? JSON.stringify(details.before) : null,
    afterJson: details.after ? JSON.stringify(details.after) : null,
    changedFieldsJson: JSON.stringify(details.changedFields ?? []),
    requestId: tx.request.id,
  });
  transaction.isAudited = true;
}

function workspaceIdOf({ services }: Context, target: NodeRow | null): string | null {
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
    await audit(tx, (await tx.load(users, userId)) ?? about.target, {
      actorId,
      outcome: 'DENIED',
      permission,
      workspaceId: about.workspaceId ?? workspaceIdOf(tx, about.target),
    });
  });
}
