import { users } from '../../access';
import { formerFormOf, hashToken, normalizeEmail, normalizeShort, trimMarks } from '../../platform';
import { allOf, FALSE, isIn, matching, sql, type Sql, type Store } from '../../platform/db';
import { readEmailSelector } from './email-selector';
import { badRequest } from './errors';
import { MAX_EXPRESSION_LENGTH, nameOf, parseFilter, type Comparison } from './grammar';
import { directoryEntries } from './table';

const unsupported = () =>
  badRequest(
    'invalidFilter',
    'A filter compares userName, externalId, id or emails.value with "eq", and may join such comparisons with "and".',
  );

/** A condition on users. */
export function conditionOf(store: Store, filter: string): Sql {
  if (filter.length > MAX_EXPRESSION_LENGTH)
    throw badRequest('invalidFilter', `A filter has ${MAX_EXPRESSION_LENGTH} characters at most.`);
  const comparisons = parseFilter(filter);
  if (!comparisons) throw unsupported();
  return allOf(comparisons.map((comparison) => conditionFor(store, comparison)));
}

function conditionFor(store: Store, { path, value }: Comparison): Sql {
  const name = nameOf(path);
  if (name === 'emails' || name === 'emails.value') {
    const selected = readEmailSelector(path.selector);
    if (!selected) throw unsupported();
    const addresses = [...selected.addresses, ...(value === null ? [] : [value])];
    return selected.fits ? allOf(addresses.map(havingAddress)) : FALSE;
  }
  if (value === null || path.selector !== null) throw unsupported();
  if (name === 'username') return havingUserName(store, value);
  if (name === 'id') return matching({ id: trimMarks(value) });
  if (name === 'externalid')
    return isIn('id', store.valuesOf(directoryEntries, 'userId', { externalId: trimMarks(value) }));
  throw unsupported();
}

const havingAddress = (typed: string) =>
  matching({ email: [normalizeEmail(typed) ?? '', formerFormOf(typed) ?? ''] });

export const userNameHashOf = (userName: string) =>
  hashToken(normalizeShort(trimMarks(userName), 'NFC').toUpperCase().toLowerCase());

/** A condition on users. */
export const hasOwnUserName = (store: Store) =>
  sql`EXISTS (${store.valuesOf(directoryEntries, 'userId', sql`userId = users.id AND userName IS NOT NULL`)})`;

/** A user whom the directory has given no other `userName` has their address as one. */
export function havingUserName(store: Store, userName: string): Sql {
  const named = store.valuesOf(directoryEntries, 'userId', {
    userNameHash: userNameHashOf(userName),
  });
  const unnamed = store.valuesOf(
    users,
    'id',
    allOf([havingAddress(userName), sql`NOT ${hasOwnUserName(store)}`]),
  );
  // With OR, or without the outer SELECT, MySQL would try each user of the tenant.
  return isIn('id', sql`SELECT userId FROM (${named} UNION ALL ${unnamed}) found`);
}
