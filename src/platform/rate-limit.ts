import ipaddr from 'ipaddr.js';
import type { Term } from '../words';
import { defineTable, INTEGER, Store, TIME, WORD } from './db';
import { rateLimited } from './errors';
import { hashToken } from './secrets';
import type { LimitName } from './settings';
import { SECOND } from './time';
import type { Work } from './work';

export const rateLimits = defineTable({
  name: 'rate_limits',
  columns: { bucket: WORD, hits: INTEGER, resetAt: TIME },
  unique: [['bucket']],
  indexes: [['resetAt']],
});

/** A count in the database, so that it holds across servers. Its window opens at the first hit. */
export interface Allowance {
  limit: LimitName;
  windowMs: number;
  /** What is counted, in the plural. */
  what: Term;
  /** Whose count it is. Only a hash of this is stored. */
  of: string[];
}

const WITH_PORT = /^(?:\[(.+)\]|([\d.]+))(?::\d+)?$/;

/** Some proxies add the client's port, and one IPv6 client has a whole /64 to choose from. */
export function clientOf({ request: { clientAddress } }: Pick<Work, 'request'>): string {
  const text = clientAddress.replace(WITH_PORT, '$1$2');
  return ipaddr.isValid(text) ? ipaddr.process(text).toByteArray().slice(0, 8).join('.') : text;
}

/** For people to read. Null for work without a client, and where a proxy sent something else. */
export function addressOf({ clientAddress }: Work['request']): string | null {
  const text = clientAddress.replace(WITH_PORT, '$1$2').replace(/%.*/s, '');
  return ipaddr.isValid(text) ? ipaddr.process(text).toString() : null;
}

const bucketOf = ({ limit, of }: Allowance) => hashToken(JSON.stringify([limit, ...of]));

/** Throws if it is used up. In a transaction, no other can use it until that ends. */
export async function checkAllowance(context: Work, allowance: Allowance) {
  const { limit, what } = allowance;
  const { settings, now } = context.services;
  const store = Store.acrossTenants(context.executor);
  const count = await store.first(
    rateLimits,
    { bucket: bucketOf(allowance) },
    { lock: 'exclusive' },
  );
  const retryAfter = Math.ceil(((count?.resetAt ?? 0) - now()) / SECOND);
  if (count && retryAfter > 0 && count.hits >= settings[limit])
    throw rateLimited(settings, limit, what, retryAfter);
  return count;
}

export async function spendAllowance(tx: Work, allowance: Allowance): Promise<void> {
  const count = await checkAllowance(tx, allowance);
  tx.spent.push(allowance);
  const store = Store.acrossTenants(tx.executor);
  const now = tx.services.now();
  const firstHit = { hits: 1, resetAt: now + allowance.windowMs };
  if (!count) await store.insert(rateLimits, { bucket: bucketOf(allowance), ...firstHit });
  else
    await store.save(rateLimits, count, count.resetAt > now ? { hits: count.hits + 1 } : firstHit);
}

export async function restoreAllowance(tx: Work, allowance: Allowance): Promise<void> {
  await Store.acrossTenants(tx.executor).delete(rateLimits, { bucket: bucketOf(allowance) });
}
