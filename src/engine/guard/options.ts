import type { Id, Person } from '../policy/facts';
import type { Matrix } from '../policy/cells';
import type { Model, Names } from '../policy/model';
import type { Principal, Subject, Uses } from '../policy/principal';
import type { Refusals } from './refusals';

type Awaitable<Value> = Value | PromiseLike<Value>;

/** Gives the objects of one type that have these ids, in any order. Missing ones are left out. */
export type Load<Context> = (
  type: string,
  ids: string[],
  context: Context,
) => Awaitable<readonly (object | null | undefined)[]>;

/** Takes apart an id in an argument, as Relay's `fromGlobalId` does. Null if it is no such id. */
export type DecodeId = (id: string, expected: string) => { type: string; id: Id } | null;

/** A mutation's result, with how things stood before the mutation. */
export interface FormerRights<N extends Names = Names> {
  result: object;
  objectBefore: object;
  principal: Principal<N>;
}

/** For a server that runs its mutations in transactions, or words its own errors. */
export interface Hooks<Context, N extends Names = Names> {
  refusals?: Partial<Refusals<Context, N>>;
  /** Runs before each event of a subscription is decided. It should bring the context's person up to date. */
  beforeEvent?(context: Context): Awaitable<void>;
  /** Loads the object that a mutation's `id` argument names, in place of `load`. */
  lock?(type: string, id: string, context: Context): Awaitable<object | null>;
  /** Hears of each yes to a guard of a mutation. */
  onAllowed?(permission: N['permission'], subject: Subject, context: Context): void;
  /** Lets the latest mutation's result show its own fields under the rights from before it. */
  formerRights?(context: Context): FormerRights<N> | null;
  /** Whether the person owns an object of the type in a group where they could not come to own one. */
  ownsAnyIn?(type: string, groupId: string, context: Context): Awaitable<boolean>;
}

interface Who<Context, N extends Names> {
  matrix: Matrix<N> | ((context: Context) => Matrix<N>);
  /** Null for a caller who is not signed in. It is asked anew for each decision. */
  person: (context: Context) => Person<N> | null | undefined;
}

interface Prepared<Context, N extends Names> {
  /**
   * In place of `person` and `matrix`. Give a new principal whenever either has changed. Such a
   * server builds its connections' SQL from `bindingsOf`, so `each` does not look into them again.
   */
  principal: (context: Context) => Principal<N> | null;
  /** Where to note each yes that a field rests on. It is asked for each object, so it must be quick. */
  usesOf?(context: Context, principal: Principal<N>): Uses<N> | null;
}

export type GuardOptions<Context, N extends Names = Names> = {
  model: Model<N>;
  load: Load<Context>;
  decodeId?: DecodeId;
} & NoInfer<Hooks<Context, N>> &
  (Who<Context, NoInfer<N>> | Prepared<Context, NoInfer<N>>);

/** What the rules of one `guard` work with. */
export interface Engine<Context> extends Hooks<Context> {
  model: Model;
  decodeId?: DecodeId;
  /** Whether the application itself filters what `each` guards inside connections. */
  filtersWrappers: boolean;
  refusals: Refusals<Context>;
  principalOf(context: Context): Principal | null;
  usesOf?(context: Context, principal: Principal): Uses | null;
  loadOne(type: string, id: string, context: Context): Promise<object | undefined>;
}
