import type { GraphQLSchema } from 'graphql';
import { isAll, isNone, noObjects, type AnyFilter, type Filter } from '../policy/filter';
import { filterOf } from '../policy/list-filter';
import { assertFits, type Matrix } from '../policy/cells';
import type { Names } from '../policy/model';
import { Principal } from '../policy/principal';
import { explain, factsAsked, type Explanation } from '../policy/question';
import type { Lists } from '../adapters/sql';
import { toWhereArguments, type WhereArguments } from '../adapters/condition';
import { batched } from './batches';
import { addEachFilters } from './each';
import { loadEntities } from './entities';
import { addFastPass } from './fast-pass';
import { GuardError } from './guard-error';
import type { Engine, GuardOptions } from './options';
import { DEFAULT_REFUSALS } from './refusals';
import { applyShield, copyOf } from './shield';
import { checkedGuards } from './startup-checks';
import { addEventResolvers, guardStreams } from './subscriptions';

/** Only a model with states, relations or `alsoIn` gives filters with tests. */
type FilterFor<N extends Names> = N extends { hasDetails: true } ? AnyFilter : Filter;

/** A filter in which "all" and "none" are kinds of their own. No `and` or `or` in it is empty. */
export type Selection<F = Filter> =
  { kind: 'all' } | { kind: 'none' } | { kind: 'some'; filter: F };

/**
 * `object` is what the row is asked of: the group for a row such as `create`, and nothing for a row
 * that is asked of the tenant. `group` serves the model's `groupActions`.
 */
type Ask<Context, N extends Names, Answer> = (
  context: Context,
  permission: N['permission'],
  object?: object | null,
  group?: object | null,
) => Answer;

export interface Access<Context, N extends Names = Names> {
  /** A copy of the schema, with every field behind a generated shield rule. */
  schema: GraphQLSchema;
  allows: Ask<Context, N, boolean>;
  explain: Ask<Context, N, Explanation<N>>;
  /** The objects toward which the row allows, as data. */
  scope: (context: Context, permission: N['permission']) => FilterFor<N>;
  selection: (context: Context, permission: N['permission']) => Selection<FilterFor<N>>;
  /** The same, as the arguments of a TypeORM query builder's `andWhere`. */
  where: (
    context: Context,
    permission: N['permission'],
    alias: string,
    lists?: Lists<string>,
  ) => WhereArguments;
}

/** Throws a `GuardError` that names each place where a field could be reached without a check. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in graphql-js, an untyped context is `any`
export function guard<Context = any, N extends Names = Names>(
  schema: GraphQLSchema,
  options: GuardOptions<Context, N> & { fastPass?: boolean },
): Access<Context, N> {
  const engine = engineOf(options as GuardOptions<Context>);
  const { model } = engine;
  const guards = checkedGuards(schema, model, engine.filtersWrappers);
  const copy = copyOf(schema);
  addEventResolvers(copy);
  loadEntities(copy, guards, engine);
  const guarded = applyShield(copy, guards, engine);
  if (options.fastPass !== false) addFastPass(guarded, guards, engine);
  guardStreams(guarded, guards, engine, addEachFilters(guarded, guards, engine));

  const question = (...[context, permission, object, group]: Parameters<Ask<Context, N, void>>) => {
    const row = model.row(permission);
    const principal = engine.principalOf(context);
    return principal && { principal, facts: factsAsked(principal, row, object, group) };
  };
  const scope = (context: Context, permission: string) => {
    model.row(permission);
    const principal = engine.principalOf(context);
    return (principal ? filterOf(principal, permission) : noObjects()) as FilterFor<N>;
  };
  return {
    schema: guarded,
    allows(...asked) {
      const found = question(...asked);
      return found !== null && found.principal.allows(asked[1], found.facts);
    },
    explain(...asked) {
      const found = question(...asked);
      if (!found) return { allowed: false, held: [], grantedBy: [], reason: 'Sign in first.' };
      return explain(found.principal as Principal<N>, asked[1], found.facts);
    },
    scope,
    selection(context, permission) {
      const filter = scope(context, permission);
      if (isNone(filter)) return { kind: 'none' };
      return isAll(filter) ? { kind: 'all' } : { kind: 'some', filter };
    },
    where: (context, permission, alias, lists) =>
      toWhereArguments(scope(context, permission), alias, lists),
  };
}

function engineOf<Context>(options: GuardOptions<Context>): Engine<Context> {
  const given = options as unknown as Record<string, unknown>;
  for (const name of ['load', 'principal' in options ? 'principal' : 'person']) {
    if (typeof given[name] !== 'function') throw new GuardError(`${name} must be a function.`);
  }
  return {
    ...options,
    refusals: { ...DEFAULT_REFUSALS, ...options.refusals },
    principalOf: 'principal' in options ? options.principal : principalFrom(options),
    filtersWrappers: 'principal' in options,
    loadOne: batched(options.load),
  };
}

/** A new principal for each decision, so that none outlives a change to the person or the matrix. */
function principalFrom<Context>({
  model,
  matrix,
  person,
}: Extract<GuardOptions<Context>, { person: unknown }>): Engine<Context>['principalOf'] {
  const fitting = (candidate: Matrix) => {
    assertFits(model, candidate);
    return candidate;
  };
  if (typeof matrix !== 'function') fitting(matrix);
  return (context) => {
    const found = person(context);
    if (!found) return null;
    if (typeof (found as { then?: unknown }).then === 'function')
      throw new GuardError('person must not be async. Read the person when you make the context.');
    const inForce = typeof matrix === 'function' ? fitting(matrix(context)) : matrix;
    return new Principal(model, inForce, found);
  };
}
