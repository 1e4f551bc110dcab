import {
  audit,
  futureEnd,
  giveRole,
  lastEndOf,
  storedEnd,
  termsOf,
  workspaces,
  type Context,
} from '../../access';
import type { MutationRequestWorkspaceAccessArgs } from '../../generated/resolvers';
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
import { announce, queueNotice, wholeText } from '../../resources';
import { NEW_REQUEST, REQUEST_DECIDED, REQUEST_LAPSED } from './notices';
import { statusOf, withStatus } from './status';
import { accessRequests, type AccessRequestRow } from './table';

const OPEN_FOR = 7 * DAY;

/** It takes the same steps whether or not a workspace has the key. */
export async function requestAccess(
  tx: Context,
  input: MutationRequestWorkspaceAccessArgs,
): Promise<AccessRequestRow> {
  const key = normalizeKey(input.workspaceKey);
  if (!/^[A-Z0-9]{3}$/.test(key))
    throw badInput('workspaceKey', 'must be three letters or digits, such as Y2K.');
  const reason = cleanReason(tx.services.settings, input.reason, 'you need the role');
  const expiresAt = storedEnd(futureEnd(tx, input.expiresAt));
  const asked = { ownerId: tx.userId, key, role: input.role };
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
  audit(tx, request, { reason, after: { status: 'PENDING', ownerId: tx.userId } });
  return request;
}

export async function approveRequest(
  tx: Context,
  input: { id: string; expiresAt?: number | null },
): Promise<AccessRequestRow> {
  const { request, workspaceId } = await toDecide(tx, input.id);
  const expiresAt = input.expiresAt ?? request.expiresAt;
  if (input.expiresAt == null && expiresAt !== null && expiresAt <= tx.services.now())
    throw conflict('The end that was asked for has passed. Name another, or decline the request.');
  const membership = await giveRole(
    tx,
    request.role,
    { workspaceId, userId: request.ownerId, expiresAt },
    { reason: await wholeText(tx, request.reason) },
  );
  const terms = termsOf(membership);
  const end = request.role === 'ADMIN' ? (terms.ADMIN ?? 0) : lastEndOf(terms);
  auditEnd(tx, request, 'APPROVED', null);
  return decide(tx, request, { status: 'APPROVED', expiresAt: storedEnd(end) });
}

export async function declineRequest(
  tx: Context,
  input: { id: string; reason?: string | null },
): Promise<AccessRequestRow> {
  const { request } = await toDecide(tx, input.id);
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  auditEnd(tx, request, 'DECLINED', reason);
  return decide(tx, request, { status: 'DECLINED', decisionReason: reason });
}

export async function withdrawRequest(tx: Context, id: string): Promise<AccessRequestRow> {
  const request = await tx.get(accessRequests, id);
  assertPending(tx, request);
  return withdraw(tx, request);
}

export async function withdrawAll(tx: Context, which: Partial<AccessRequestRow>): Promise<void> {
  const pending = allOf([matching(which), withStatus(tx, 'PENDING')]);
  for (const request of await tx.store.select(accessRequests, pending, { lock: 'exclusive' }))
    await withdraw(tx, request);
}

function withdraw(tx: Context, request: AccessRequestRow): Promise<AccessRequestRow> {
  auditEnd(tx, request, 'WITHDRAWN', null, 'withdrawAccessRequest');
  return tx.store.save(accessRequests, request, {
    status: 'WITHDRAWN',
    decidedAt: tx.services.now(),
  });
}

/** The guard has locked the request, so of two decisions the second sees the first. */
async function toDecide(tx: Context, id: string) {
  const request = await tx.get(accessRequests, id);
  const { workspaceId } = request;
  if (workspaceId === null) throw conflict('No workspace had this key when the request was made.');
  assertPending(tx, request);
  return { request, workspaceId };
}

function assertPending(tx: Context, request: AccessRequestRow): void {
  const status = statusOf(tx, request);
  if (status !== 'PENDING')
    throw conflict(`This request is no longer pending: it is ${status.toLowerCase()}.`);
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
    after: { status, ownerId },
    changedFields: ['status'],
  });
}
