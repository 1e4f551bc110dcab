import { users, type Context } from '../access';
import { scopeOf } from '../engine';
import { allOf, anyOf, containing, type Sql } from '../platform/db';
import { scopeCondition } from './scope';

/** Searching a field reads it, so an address matches only where the caller may read it. */
export function userSearch(context: Context, text: string): Sql {
  const readable = scopeCondition(
    context.store,
    users,
    scopeOf(context.principal, 'User', ['USER_READ']),
  );
  return anyOf([containing(text), allOf([readable, containing(text, 'addressSearchText')])]);
}
