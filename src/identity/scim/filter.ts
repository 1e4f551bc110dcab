import { normalizeEmail, trimMarks } from '../../platform';
import { comparisonsIn, nameOf, type Comparison, type Filter, type Operator } from './grammar';
import { isObject, memberOf, withoutCase, type Json } from './values';

// What a filter means for a resource, as the directory is shown it.

const CASE_EXACT = ['id', 'externalid'];
const TIMES = ['meta.created', 'meta.lastmodified'];

const TESTS: Record<Exclude<Operator, 'ne'>, (held: string, wanted: string) => boolean> = {
  eq: (held, wanted) => held === wanted,
  co: (held, wanted) => held.includes(wanted),
  sw: (held, wanted) => held.startsWith(wanted),
  ew: (held, wanted) => held.endsWith(wanted),
  gt: (held, wanted) => held > wanted,
  ge: (held, wanted) => held >= wanted,
  lt: (held, wanted) => held < wanted,
  le: (held, wanted) => held <= wanted,
  pr: (held) => held !== '',
};

export function matches(resource: Json, filter: Filter): boolean {
  if ('parts' in filter) {
    const results = filter.parts.map((part) => matches(resource, part));
    if (filter.operator === 'or') return results.includes(true);
    return !results.includes(filter.operator === 'not');
  }
  const { operator } = filter;
  if (operator === 'ne') return !matches(resource, { ...filter, operator: 'eq' });
  const wanted = comparable(filter, filter.value);
  return valuesAt(resource, filter).some((value) =>
    TESTS[operator](
      comparable(filter, typeof value === 'string' ? value : JSON.stringify(value)),
      wanted,
    ),
  );
}

function valuesAt(resource: Json, { path, operator }: Comparison): unknown[] {
  const { schema, attribute, selector } = path;
  const part = path.part ?? (operator === 'pr' ? null : 'value');
  return [schema === null ? memberOf(resource, attribute) : []]
    .flat()
    .filter((value) => !selector || (isObject(value) && matches(value, selector)))
    .map((value) => (part !== null && isObject(value) ? memberOf(value, part) : value))
    .filter((value) => value != null);
}

function comparable({ path, operator }: Comparison, text: string): string {
  if (CASE_EXACT.includes(nameOf(path))) return trimMarks(text);
  if (TIMES.includes(nameOf(path)) && !Number.isNaN(Date.parse(text)))
    return new Date(text).toISOString();
  return withoutCase((operator === 'eq' ? normalizeEmail(text) : null) ?? text);
}

/**
 * The value that a comparison requires of its attribute, if it requires one: "a" in `emails eq "a"`,
 * in `emails.value eq "a"` and in `emails[value eq "a"]`.
 */
export function requiredValue({ path, operator, value }: Comparison): string | undefined {
  if (path.schema !== null || operator === 'ne') return undefined;
  if (operator === 'eq' && (path.part ?? 'value') === 'value') return trimMarks(value);
  const inner = path.selector ? comparisonsIn(path.selector, 'and') : [];
  const onValue = inner.find((each) => nameOf(each.path) === 'value');
  return onValue && requiredValue(onValue);
}
