export type Value = string | number | boolean;

export const COMPARISONS = ['lt', 'lte', 'gt', 'gte'] as const;
export type Comparison = (typeof COMPARISONS)[number];

/** An object is in the state if its property passes every test that is given. Null passes none. */
export interface StateDefinition extends Partial<Record<Comparison, number>> {
  property: string;
  in?: readonly string[] | readonly number[] | readonly boolean[];
}

/** Undefined for a value that cannot be compared, which is a missing fact. */
export function isInState(state: StateDefinition, given: unknown): boolean | undefined {
  if (given === null) return false;
  const values: readonly Value[] | undefined = state.in;
  const value = readLike(values?.[0] ?? 0, given);
  if (value === undefined) return undefined;
  if (values && !values.includes(value)) return false;
  if (typeof value !== 'number') return true;
  const { lt = Infinity, lte = Infinity, gt = -Infinity, gte = -Infinity } = state;
  return value < lt && value <= lte && value > gt && value >= gte;
}

/** Drivers give a boolean as 0 or 1, and a decimal or a large integer as text. */
function readLike(sample: unknown, given: unknown): Value | undefined {
  if (typeof sample === 'string') return typeof given === 'string' ? given : undefined;
  if (typeof given === 'boolean') return typeof sample === 'boolean' ? given : undefined;
  const isNumeral = typeof given === 'string' && /^-?\d+(\.\d+)?$/.test(given);
  const number = isNumeral || typeof given === 'bigint' ? Number(given) : given;
  if (typeof number !== 'number' || !Number.isFinite(number)) return undefined;
  if (typeof sample === 'number') return number;
  return number === 0 || number === 1 ? number === 1 : undefined;
}

export function isWellFormed({ property, in: values, ...bounds }: StateDefinition): boolean {
  const given: unknown[] = [values ?? [], Object.values(bounds)].flat();
  const kind = Object.keys(bounds).length > 0 ? 'number' : typeof given[0];
  return (
    typeof property === 'string' &&
    (values === undefined || (Array.isArray(values) && values.length > 0)) &&
    Object.keys(bounds).every((name) => COMPARISONS.some((known) => known === name)) &&
    given.length > 0 &&
    given.every((value) => typeof value === kind && readLike(value, value) !== undefined)
  );
}
