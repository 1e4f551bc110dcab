import type { GraphQLSchema } from 'graphql';
import { idIn, type Facts } from '../policy/facts';
import { filterOf, noObjects, type Filter } from '../policy/filter';
import { assertFits, type Matrix } from '../policy/cells';
import type { Column, Names, Row } from '../policy/model';
import { Principal } from '../policy/principal';
import { reasonFor } from '../policy/reason';
import { nounOf } from '../policy/words';
import { toWhereArguments, type WhereArguments } from '../adapters/condition';
import { batched } from './batches';
import { addEachFilters } from './each';
import { addFastPass } from './fast-pass';
import type { Engine, GuardOptions } from './options';
import { asObject } from './permits';
import { DEFAULT_REFUSALS } from './refusals';
import { applyShield } from './shield';
import { checkedGuards, GuardError } from './startup-checks';
import { guardStreams, withEventResolvers } from './subscriptions';

export interface Explanation<N extends Names = Names> {
  allowed: boolean;
  /** The columns that the person holds toward the object. */
  held: Column<N>[];
  /** Those of them that say `allow`. */
  grantedBy: Column<N>[];
  reason: string;
}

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
  scope: (context: Context, permission: N['permission']) => Filter;
  /** The same, as the arguments of a TypeORM query builder's `andWhere`. */
  where: (context: Context, permission: N['permission'], alias: string) => WhereArguments;
}

/** Throws a `GuardError` that names each place where a field could be reached without a check. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in graphql-js, an untyped context is `any`
export function guard<Context = any, N extends Names = Names>(
  schema: GraphQLSchema,
  options: GuardOptions<Context, N> & { fastPass?: boolean },
): Access<Context, N> {
  const engine = engineOf(options as GuardOptions<Context>);
  const { model } = engine;
  const guards = checkedGuards(schema, model);
  const guarded = applyShield(withEventResolvers(schema), guards, engine);
  if (options.fastPass !== false) addFastPass(guarded, guards, engine);
  addEachFilters(guarded, guards, engine);
  guardStreams(guarded, guards, engine);

  const question = (...[context, permission, object, group]: Parameters<Ask<Context, N, void>>) => {
    const row = model.row(permission);
    const principal = engine.principalOf(context);
    return principal && { principal, facts: factsAsked(principal, row, object, group) };
  };
  const scope: Access<Context, N>['scope'] = (context, permission) => {
    model.row(permission);
    const principal = engine.principalOf(context);
    return principal ? filterOf(principal, permission) : noObjects();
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
      const { principal, facts } = found;
      const { allowed, held, grantedBy } = principal.decide(asked[1], facts);
      return { allowed, held, grantedBy, reason: reasonFor(principal, asked[1], facts) };
    },
    scope,
    where: (context, permission, alias) => toWhereArguments(scope(context, permission), alias),
  };
}

function factsAsked(
  principal: Principal,
  row: Row,
  object?: object | null,
  group?: object | null,
): Facts {
  const { model } = principal;
  const subject = { object: asObject(object), group: row.namesGroup ? asObject(group) : null };
  const facts = principal.factsToward(row.permission, subject);
  if (row.toward === null) {
    // Given the tenant itself, or something in it, it must be the person's own tenant.
    const { tenant } = model.definition;
    if (object == null || tenant === undefined) return facts;
    return {
      ...facts,
      tenantId: idIn(subject.object, tenant in subject.object ? tenant : 'id') ?? '',
    };
  }
  if (object == null) return { ...facts, lacks: 'id' };
  return row.namesGroup && !group
    ? { ...facts, lacks: nounOf(model.definition.group?.type ?? '') }
    : facts;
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
