import {
  audit,
  authorize,
  badInput,
  conflict,
  DAY,
  Forbidden,
  HOUR,
  refuseLimitedToken,
  spendAllowance,
  type Context,
} from '../../context';
import { allOf, lastEndOf, matching, newId, storedEnd, termsOf, workspaces } from '../../db';
import type { MutationRequestWorkspaceAccessArgs } from '../../generated/resolvers';
import { cleanText, normalizeKey, showsNothing, trim } from '../../input/text';
import { wholeText } from '../../resources/long-text';
import { announce, queueNotice } from '../deliveries/queue';
import { futureEnd, ROWS_TO_GIVE } from '../users/role-terms';
import { giveRole } from '../workspaces/membership';
import { NEW_REQUEST, REQUEST_DECIDED, REQUEST_LAPSED } from './notices';
import { needsToDecide, statusOf, withStatus } from './standing';
import { accessRequests, type AccessRequestRow } from './table';

const OPEN_FOR = 7 * DAY;

/** It takes the same steps whether or not a workspace has the key. */
export async function requestAccess(
  tx: Context,
  input: MutationRequestWorkspaceAccessArgs,
): Promise<AccessRequestRow> {
  refuseLimitedToken(tx, 'make requests');
  const key = normalizeKey(input.workspaceKey);
  if (!/^[A-Z0-9]{3}$/.test(key))
    throw badInput('workspaceKey', 'must be three letters or digits, such as Y2K.');
  const reason = cleanText(tx.services.settings, trim(input.reason), 'reason') ?? '';
  if (showsNothing(reason)) throw badInput('reason', 'must say why you need the role.');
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
  await audit(tx, request, { reason, after: { status: 'PENDING', ownerId: tx.userId } });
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
  return decide(tx, request, { status: 'APPROVED', expiresAt: storedEnd(end) });
}

export async function declineRequest(
  tx: Context,
  input: { id: string; reason?: string | null },
): Promise<AccessRequestRow> {
  const { request } = await toDecide(tx, input.id);
  const reason = cleanText(tx.services.settings, input.reason, 'reason');
  await auditEnd(tx, request, 'DECLINED', reason);
  return decide(tx, request, { status: 'DECLINED', decisionReason: reason });
}

export async function withdrawRequest(tx: Context, id: string): Promise<AccessRequestRow> {
  refuseLimitedToken(tx, 'withdraw requests');
  const request = await tx.get(accessRequests, id);
  assertPending(tx, request);
  await auditEnd(tx, request, 'WITHDRAWN', null);
  return tx.store.save(accessRequests, request, withdrawn(tx));
}

export function withdrawAll(tx: Context, which: Partial<AccessRequestRow>): Promise<number> {
  const pending = allOf([matching(which), withStatus(tx, 'PENDING')]);
  return tx.store.update(accessRequests, pending, withdrawn(tx));
}

const withdrawn = (tx: Context) => ({ status: 'WITHDRAWN', decidedAt: tx.services.now() }) as const;

/** The guard has locked the request, so of two decisions the second sees the first. */
async function toDecide(tx: Context, id: string) {
  refuseLimitedToken(tx, 'decide requests');
  const request = await tx.get(accessRequests, id);
  const { workspaceId, ownerId, role } = request;
  if (ownerId === tx.userId) {
    const about = { actor: tx.principal, target: request, workspaceId };
    throw new Forbidden('Nobody decides their own request.', ROWS_TO_GIVE[role][0], about);
  }
  for (const need of await needsToDecide(tx, request)) await authorize(tx, ...need);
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

function auditEnd(tx: Context, request: AccessRequestRow, status: string, reason: string | null) {
  const { ownerId } = request;
  return audit(tx, request, {
    reason,
    before: { status: 'PENDING', ownerId },
    after: { status, ownerId },
    changedFields: ['status'],
  });
}
