import {
  COLUMN_OF_ROLE,
  emailOf,
  heldRolesOf,
  isGlobalAdmin,
  ownRolesOf,
  users,
  type Context,
} from '../../access';
import { letRequestsIn } from '../../platform';
import { newId, readBatches, TRUE, type NewRow } from '../../platform/db';
import { findingsOf } from '../review/findings';
import { lastUsesOf } from '../usage/last-use';
import { items, type ItemRow } from './table';

const UNDECIDED = {
  state: 'UNDECIDED',
  ...{ deciderId: null, deciderName: null, decidedAt: null, reason: null, roleAfter: null },
} as const;

const COLUMNS = { ...COLUMN_OF_ROLE, GLOBAL_ADMIN: 'global_admin' };

/** Stores an item for each role in the tenant. */
export async function takeSnapshot(tx: Context, certificationId: string): Promise<void> {
  for await (const people of readBatches(tx.store, users, { by: 'tenantId', where: TRUE })) {
    const ids = people.map(({ id }) => id);
    const [roles, own, findings, lastUseOf] = await Promise.all([
      heldRolesOf(tx, ids),
      ownRolesOf(tx, ids),
      findingsOf(tx, ids),
      lastUsesOf(tx, ids),
    ]);
    const rows = people.flatMap((user, index): NewRow<ItemRow>[] => {
      const inWorkspaces = (roles[index] ?? []).map((held) => ({
        ...{ workspaceId: held.workspaceId, key: held.workspaceKey },
        ...{ role: held.role, expiresAt: held.expiresAt ?? null },
      }));
      const inTenant = {
        ...({ workspaceId: null, key: null, role: 'GLOBAL_ADMIN' } as const),
        expiresAt: user.globalAdminExpiresAt,
      };
      const ownRoles = (own[index] ?? []).map(
        ({ roleId, roleKey, workspaceId = null, ...held }) => ({
          ...{
            roleId,
            roleKey,
            workspaceId,
            key: held.workspaceKey ?? null,
            expiresAt: held.expiresAt ?? null,
          },
          role: workspaceId === null ? ('TENANT_ROLE' as const) : ('WORKSPACE_ROLE' as const),
        }),
      );
      return [...(isGlobalAdmin(user) ? [inTenant] : []), ...inWorkspaces, ...ownRoles].map(
        (role) => ({
          ...{
            id: newId(items),
            certificationId,
            roleId: null,
            roleKey: null,
            ...role,
            ...UNDECIDED,
          },
          ...{ userId: user.id, userName: user.name, userEmail: emailOf(user) ?? '' },
          lastUsedOn: lastUseOf(user.id, 'roleId' in role ? role.roleId : COLUMNS[role.role]),
          findingsJson: JSON.stringify(findings[index]),
        }),
      );
    });
    await tx.store.insertAll(items, rows);
    await letRequestsIn();
  }
}
