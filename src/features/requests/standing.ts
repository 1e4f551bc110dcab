import type { Context, Need, Principal } from '../../context';
import { allOf, anyOf, matching, sql, workspaces, type Sql, type WorkspaceRow } from '../../db';
import { NO_GROUP } from '../../engine';
import type { AccessRequestStatus } from '../../generated/resolvers';
import { needsToGive, ROWS_TO_GIVE } from '../users/role-terms';
import { inWorkspacesAllowing, meets } from '../workspaces/places';
import type { AccessRequestRow } from './table';

export const statusOf = ({ services }: Context, request: AccessRequestRow): AccessRequestStatus =>
  request.status === 'PENDING' && request.lapsesAt <= services.now() ? 'LAPSED' : request.status;

export function withStatus({ services }: Context, status: AccessRequestStatus): Sql {
  if (status === 'PENDING') return sql`status = 'PENDING' AND lapsesAt > ${services.now()}`;
  if (status === 'LAPSED') return sql`status = 'PENDING' AND lapsesAt <= ${services.now()}`;
  return matching({ status });
}

/** A key that no workspace has is refused like one of a workspace in which nobody has a role. */
export async function needsToDecide(context: Context, request: AccessRequestRow): Promise<Need[]> {
  const nowhere = { id: NO_GROUP, tenantId: request.tenantId, ownerId: null } as WorkspaceRow;
  const workspace = await context.load(workspaces, request.workspaceId);
  return needsToGive(request.role, null, workspace ?? nowhere);
}

export async function mayDecide(context: Context, person: Principal, request: AccessRequestRow) {
  const isOpen = statusOf(context, request) === 'PENDING' && request.workspaceId !== null;
  return (
    isOpen && request.ownerId !== person.id && meets(person, await needsToDecide(context, request))
  );
}

/** Other people's requests for roles that the caller may give, whatever their status. */
export function forCallerToDecide(context: Context): Sql {
  const byRole = (['ADMIN', 'MEMBER'] as const).map((role) =>
    allOf([matching({ role }), inWorkspacesAllowing(context, ROWS_TO_GIVE[role])]),
  );
  return allOf([sql`ownerId <> ${context.userId}`, anyOf(byRole)]);
}
