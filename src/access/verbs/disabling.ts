import { conflict, nextVersion } from '../../platform';
import { sql, type StoredRow, type Table } from '../../platform/db';
import type { Cause } from '../audit';
import type { Context } from '../context';
import { openDoor } from '../door';
import { heldRolesOf, isGlobalAdmin, ownRolesOf } from '../held-roles';
import {
  credentials,
  passwords,
  recoveryCodes,
  secondFactors,
  ssoIdentities,
} from '../tables/credentials';
import { groupMembers, groupRoles } from '../tables/groups';
import { directorySuspensions, memberships, promisedRoles, type UserRow } from '../tables/people';
import { roleAssignments } from '../tables/roles';
import { assertNotLastAdmin } from './global-admins';
import { passOnHoldings } from './inheritance';
import { activeUser } from './owners';
import { WITHOUT_URL } from './starters';
import { moveUser } from './states';

/** Takes every role, credential and object from a user. A restore brings none of them back. */
export async function disableUser(
  tx: Context,
  user: UserRow,
  successorId: string | null,
  cause: Cause,
): Promise<UserRow> {
  const { id: userId } = user;
  if (user.status === 'DISABLED') throw conflict('ALREADY_DISABLED');
  await assertNotLastAdmin(tx, user);
  const successor = successorId === null ? null : await activeUser(tx, successorId, 'successorId');
  const [roles] = await heldRolesOf(tx, [userId]);
  const [ownRoles = []] = await ownRolesOf(tx, [userId]);
  await passOnHoldings(tx, user, successor);
  for (const { onUserDisabled } of tx.services.catalog.features) await onUserDisabled?.(tx, userId);

  const { store } = openDoor(tx, { target: user, event: { isStep: true }, forServiceToo: true });
  const waysIn = [passwords, secondFactors, recoveryCodes, ssoIdentities];
  const held = [memberships, roleAssignments, promisedRoles, groupMembers, groupRoles];
  for (const table of [...held, ...waysIn, directorySuspensions])
    await store.delete(table as Table<StoredRow & { userId: string }>, { userId });
  await store.delete(credentials, { ownerId: userId });
  // What they issued goes too, or it would work again if they were restored.
  // Only a service account's secrets stay.
  await store.delete(credentials, sql`issuedById = ${userId} AND kind <> 'API_TOKEN'`);
  const theirUrls = sql`urlIssuerId = ${userId} AND COALESCE(urlAccountId = ownerId, 0) = 0`;
  for (const { table } of tx.services.catalog.resources) {
    if ('urlIssuerId' in table.columns)
      await store.update(table, theirUrls, {
        ...WITHOUT_URL,
        ...nextVersion(tx),
      } as object);
  }
  const event = {
    ...cause,
    before: { isGlobalAdmin: isGlobalAdmin(user), roles, ...(ownRoles[0] && { ownRoles }) },
    after: {
      isGlobalAdmin: false,
      roles: [],
      ...(ownRoles[0] && { ownRoles: [] }),
      successorId: successor?.id,
    },
  };
  return moveUser(tx, user, 'DISABLED', event, {
    globalAdminSince: null,
    globalAdminExpiresAt: null,
    secondFactorSince: null,
  });
}
