import {
  assignRole,
  audit,
  futureEnd,
  giveRole,
  kindOf,
  lastEndOf,
  LASTING,
  roles,
  storedEnd,
  termsOf,
  workspaces,
  type Context,
} from '../../access';
import type {
  MutationRequestRoleArgs,
  MutationRequestWorkspaceAccessArgs,
} from '../../generated/resolvers';
import {
  badInput,
  cleanReason,
  cleanText,
  conflict,
  DAY,
  HOUR,
  normalizeKey,
  spendAllowance,
} from '../../platform';
import { allOf, matching, newId } from '../../platform/db';
import { announce, ownRoleIn, queueNotice, wholeText } from '../../resources';
import { say } from '../../words';
import { NEW_REQUEST, REQUEST_DECIDED, REQUEST_LAPSED } from './notices';
import { lacksWorkspace, statusOf, withStatus } from './status';
import { accessRequests, type AccessRequestRow } from './table';

const OPEN_FOR = 7 * DAY;

function cleanKey(text: string): string {
  const key = normalizeKey(text);
  if (/^[A-Z0-9]{3}$/.test(key)) return key;
  throw badInput('workspaceKey', 'BAD_KEY');
}

export function requestAccess(tx: Context, input: MutationRequestWorkspaceAccessArgs) {
  return ask(
    tx,
    { key: cleanKey(input.workspaceKey), role: input.role, roleId: null, roleKey: null },
    input,
  );
}

export async function requestRole(tx: Context, input: MutationRequestRoleArgs) {
  const role = await tx.get(roles, input.roleId, 'roleId');
  if (role.scope === 'TENANT' && input.workspaceKey != null)
    throw badInput('workspaceKey', 'NOT_FOR_TENANT_ROLE');
  const key = role.scope === 'TENANT' ? '' : cleanKey(input.workspaceKey ?? '');
  return ask(tx, { key, role: kindOf(role), roleId: role.id, roleKey: role.key }, input);
}

/** It takes the same steps whether or not a workspace has the key. */
async function ask(
  tx: Context,
  wanted: Pick<AccessRequestRow, 'key' | 'role' | 'roleId' | 'roleKey'>,
  input: { reason: string; expiresAt?: number | null },
): Promise<AccessRequestRow> {
  const { key } = wanted;
  const reason = cleanReason(tx.services.settings, input.reason, 'you need the role');
  const expiresAt = storedEnd(futureEnd(tx, input.expiresAt));
  const asked = { ownerId: tx.userId, ...wanted };
  await spendAllowance(tx, {
    limit: 'MAX_ACCESS_REQUESTS',
    windowMs: HOUR,
    what: 'access requests',
    of: [tx.userId],
  });

  await withdrawAll(tx, asked);
  const createdAt = tx.services.now();
  const request = await tx.store.insert(accessRequests, {
    ...{ id: newId(accessRequests), ...asked, reason, expiresAt, status: 'PENDING' },
    workspaceId: (await tx.store.first(workspaces, { key }))?.id ?? null,
    ...{ createdAt, lapsesAt: createdAt + OPEN_FOR },
    ...{ decidedAt: null, deciderId: null, decisionReason: null },
  });
  await announce(tx, NEW_REQUEST, request.id);
  await queueNotice(tx, REQUEST_LAPSED, request.id, [tx.userId], request.lapsesAt);
  audit(tx, request, {
    reason,
    after: { status: 'PENDING', ownerId: tx.userId, ...ownRoleIn(request) },
  });
  return request;
}

export async function approveRequest(
  tx: Context,
  request: AccessRequestRow,
  input: { expiresAt?: number | null },
): Promise<AccessRequestRow> {
  assertDecidable(tx, request);
  const expiresAt = input.expiresAt ?? request.expiresAt;
  if (input.expiresAt == null && expiresAt !== null && expiresAt <= tx.services.now())
    throw conflict('ASKED_END_PASSED');
  const end = await give(tx, request, expiresAt);
  auditEnd(tx, request, 'APPROVED', null);
  return decide(tx, request, { status: 'APPROVED', expiresAt: storedEnd(end) });
}

/** Gives the end that the role then has. */
async function give(
  tx: Context,
  request: AccessRequestRow,
  expiresAt: number | null,
): Promise<number> {
  const { role, roleId, workspaceId, ownerId: userId } = request;
  const cause = { reason: await wholeText(tx, request.reason) };
  if (role !== 'ADMIN' && role !== 'MEMBER') {
    const seat = { roleId: roleId ?? '', workspaceId, userId, expiresAt };
    return (await assignRole(tx, seat, cause)).expiresAt ?? LASTING;
  }
  const seat = { workspaceId: workspaceId ?? '', userId, expiresAt };
  const terms = termsOf(await giveRole(tx, role, seat, cause));
  return role === 'ADMIN' ? (terms.ADMIN ?? 0) : lastEndOf(terms);
}

export async function declineRequest(
  tx: Context,
  request: AccessRequestRow,
  input: { reason?: string | null },
): Promise<AccessRequestRow> {
  assertDecidable(tx, request);
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  auditEnd(tx, request, 'DECLINED', reason);
  return decide(tx, request, { status: 'DECLINED', decisionReason: reason });
}

export function withdrawRequest(tx: Context, request: AccessRequestRow): Promise<AccessRequestRow> {
  assertPending(tx, request);
  return withdraw(tx, request);
}

export async function withdrawAll(tx: Context, which: Partial<AccessRequestRow>): Promise<void> {
  const pending = allOf([matching(which), withStatus(tx, 'PENDING')]);
  for (const request of await tx.store.select(accessRequests, pending, { lock: 'exclusive' }))
    await withdraw(tx, request);
}

function withdraw(tx: Context, request: AccessRequestRow): Promise<AccessRequestRow> {
  auditEnd(
    tx,
    request,
    'WITHDRAWN',
    null,
    request.roleId === null ? 'withdrawAccessRequest' : 'withdrawRoleRequest',
  );
  return tx.store.save(accessRequests, request, {
    status: 'WITHDRAWN',
    decidedAt: tx.services.now(),
  });
}

/** The guard has locked the request, so of two decisions the second sees the first. */
function assertDecidable(tx: Context, request: AccessRequestRow): void {
  if (lacksWorkspace(request)) throw conflict('ASKED_KEY_UNKNOWN');
  assertPending(tx, request);
}

function assertPending(tx: Context, request: AccessRequestRow): void {
  const status = statusOf(tx, request);
  if (status !== 'PENDING') throw conflict(say('REQUEST_NOT_PENDING', { status }));
}

async function decide(tx: Context, request: AccessRequestRow, outcome: Partial<AccessRequestRow>) {
  await queueNotice(tx, REQUEST_DECIDED, request.id, [request.ownerId]);
  const signed = { decidedAt: tx.services.now(), deciderId: tx.userId };
  return tx.store.save(accessRequests, request, { ...outcome, ...signed });
}

function auditEnd(
  tx: Context,
  request: AccessRequestRow,
  status: string,
  reason: string | null,
  ownAction?: string,
): void {
  const { ownerId } = request;
  audit(tx, request, {
    reason,
    ownAction,
    // An approval has a second event, about the user.
    personId: status === 'DECLINED' ? ownerId : undefined,
    before: { status: 'PENDING', ownerId },
    after: { status, ownerId, ...ownRoleIn(request) },
    changedFields: ['status'],
  });
}
