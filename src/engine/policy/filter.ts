import type { Id } from './facts';
import { groupsWith, type Reach, type Scope } from './scope';
import type { Comparison, Value } from './states';

/**
 * A condition on objects, as plain JSON. `{ and: [] }` holds for all objects and `{ or: [] }` for
 * none. `notIn` also holds where the property is null. Neither list of ids is ever empty.
 */
export type Filter<More = never> =
  | { and: Filter<More>[] }
  | { or: Filter<More>[] }
  | { property: string; in: Id[] }
  | { property: string; notIn: Id[] }
  | More;

/** Asks about a state, or whether a list has any of some ids. A null passes no test. */
export type Test =
  | { property: string; is: 'oneOf'; values: Value[] }
  | { property: string; is: Comparison; value: number }
  | { property: string; is: 'anyOf'; ids: Id[] };

/** The filter of a model with states or lists. `fails` also holds where the property is null. */
export type AnyFilter = Filter<{ passes: Test } | { fails: Test }>;

export const noObjects = (): Filter => ({ or: [] });

/** The objects of a scope. Where the filter is an `or`, no object matches two of its parts. */
export function filterOfScope(
  scope: Scope,
  { owner, group }: { owner: string; group: string },
): Filter {
  const byOwner: Record<Reach, Filter[]> = {
    all: [],
    own: [{ property: owner, in: [scope.personId] }],
    others: [{ property: owner, notIn: [scope.personId] }],
    none: [noObjects()],
  };
  const parts = (['all', 'own', 'others'] as const).flatMap((reach) => {
    const ids = groupsWith(scope, reach);
    return ids.length === 0 ? [] : allOf<Filter>([{ property: group, in: ids }, ...byOwner[reach]]);
  });
  if (scope.elsewhere !== 'none') {
    const ids = [...scope.groups.keys()];
    const outside = ids.length === 0 ? [] : [{ property: group, notIn: ids }];
    parts.push(allOf<Filter>([...outside, ...byOwner[scope.elsewhere]]));
  }
  const [first, second] = parts;
  return first && !second ? first : { or: parts };
}

/** How one store writes a condition. `and` and `or` are never given an empty list. */
export interface Dialect<C> {
  all: () => C;
  none: () => C;
  and: (conditions: C[]) => C;
  or: (conditions: C[]) => C;
  isIn: (property: string, ids: Id[]) => C;
  /** Must also hold where the property is null. */
  isNotIn: (property: string, ids: Id[]) => C;
  /** Needed only for a model with states or lists. */
  passes?: (test: Test) => C;
  /** Must hold wherever `passes` does not, nulls included. */
  fails?: (test: Test) => C;
}

/** The one translation of a filter, for every store. Throws for what the dialect cannot write. */
export function translateFilter<C>(filter: AnyFilter, dialect: Dialect<C>): C {
  const each = (parts: AnyFilter[]) => parts.map((part) => translateFilter(part, dialect));
  if ('and' in filter) return filter.and.length > 0 ? dialect.and(each(filter.and)) : dialect.all();
  if ('or' in filter) return filter.or.length > 0 ? dialect.or(each(filter.or)) : dialect.none();
  if ('in' in filter) return dialect.isIn(filter.property, filter.in);
  if ('notIn' in filter) return dialect.isNotIn(filter.property, filter.notIn);
  if ('passes' in filter && dialect.passes) return dialect.passes(filter.passes);
  if ('fails' in filter && dialect.fails) return dialect.fails(filter.fails);
  throw new Error(`The dialect cannot write ${JSON.stringify(filter)}.`);
}

export const isAll = (filter: AnyFilter) => 'and' in filter && filter.and.length === 0;
export const isNone = (filter: AnyFilter) => 'or' in filter && filter.or.length === 0;

/** With `anyOf`, this keeps "all" and "none" from standing inside another filter. */
export function allOf<F extends AnyFilter>(filters: F[]): F {
  const parts = filters.flatMap((filter): AnyFilter[] => ('and' in filter ? filter.and : [filter]));
  return (parts.find(isNone) ?? (parts.length === 1 ? parts[0] : { and: parts })) as F;
}

export function anyOf(filters: AnyFilter[]): AnyFilter {
  const parts = filters.flatMap((filter) => ('or' in filter ? filter.or : [filter]));
  return parts.find(isAll) ?? (parts.length === 1 && parts[0] ? parts[0] : { or: parts });
}

export const not = (filter: AnyFilter): AnyFilter =>
  translateFilter<AnyFilter>(filter, {
    all: noObjects,
    none: () => ({ and: [] }),
    and: anyOf,
    or: allOf,
    isIn: (property, ids) => ({ property, notIn: ids }),
    isNotIn: (property, ids) => ({ property, in: ids }),
    passes: (test) => ({ fails: test }),
    fails: (test) => ({ passes: test }),
  });
