import type { Context } from '../../context';
import { allOf, anyOf, containing, scopeCondition, users, type Sql } from '../../db';
import { scopeOf } from '../../engine';

/** Searching a field reads it, so an address matches only where the caller may read it. */
export function userSearch(context: Context, text: string): Sql {
  const readable = scopeCondition(
    context.store,
    users,
    scopeOf(context.principal, 'User', ['USER_READ']),
  );
  return anyOf([containing(text), allOf([readable, containing(text, 'addressSearchText')])]);
}
