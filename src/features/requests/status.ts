import type { Context, Principal } from '../../access';
import type { AccessRequestStatus } from '../../generated/resolvers';
import { matching, sql, type Sql } from '../../platform/db';
import { decidingMutation } from '../../resources';
import type { AccessRequestRow } from './table';

export const statusOf = ({ services }: Context, request: AccessRequestRow): AccessRequestStatus =>
  request.status === 'PENDING' && request.lapsesAt <= services.now() ? 'LAPSED' : request.status;

export function withStatus({ services }: Context, status: AccessRequestStatus): Sql {
  if (status === 'PENDING') return sql`status = 'PENDING' AND lapsesAt > ${services.now()}`;
  if (status === 'LAPSED') return sql`status = 'PENDING' AND lapsesAt <= ${services.now()}`;
  return matching({ status });
}

export const lacksWorkspace = ({ role, workspaceId }: AccessRequestRow) =>
  workspaceId === null && role !== 'TENANT_ROLE';

export async function mayDecide(context: Context, person: Principal, request: AccessRequestRow) {
  const isOpen = statusOf(context, request) === 'PENDING' && !lacksWorkspace(request);
  return isOpen && (await decidingMutation(context, person, 'GIVE', request)) !== undefined;
}
