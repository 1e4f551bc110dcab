// RFC 7644's grammar for filters and paths. Names come out in lower case, since they compare
// without it.

export const USER_SCHEMA = 'urn:ietf:params:scim:schemas:core:2.0:User';
export const GROUP_SCHEMA = 'urn:ietf:params:scim:schemas:core:2.0:Group';
export const MAX_EXPRESSION_LENGTH = 1000;

export const isCoreSchema = (text: string) =>
  [USER_SCHEMA, GROUP_SCHEMA].some((urn) => urn.toLowerCase() === text.trim().toLowerCase());

/** `emails[type eq "work"].value` has all but a `schema`. */
export interface Path {
  /** Null for the core schemas. */
  schema: string | null;
  attribute: string;
  /** What stands between the brackets. */
  selector: Filter | null;
  part: string | null;
}

export type Operator = 'eq' | 'ne' | 'co' | 'sw' | 'ew' | 'gt' | 'ge' | 'lt' | 'le' | 'pr';

/** A path that stands alone, as in `emails[type eq "work"]`, has the operator `pr`. */
export interface Comparison {
  path: Path;
  operator: Operator;
  value: string;
}

export type Filter = Comparison | { operator: 'and' | 'or' | 'not'; parts: Filter[] };

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const NAME = String.raw`[a-z$][\w$-]*`;
const PATH = String.raw`(?:(urn:[^\s"[\]]+):)?(${NAME})(?:\[((?:${QUOTED}|[^"[\]])+)\])?(?:\.(${NAME}))?`;
const WHOLE_PATH = new RegExp(`^${PATH}$`, 'i');
// Entra's documentation also shows a value without quotation marks.
const COMPARISON = new RegExp(
  String.raw`^${PATH}(?:\s+(pr)\b|\s+(eq|ne|co|sw|ew|gt|ge|lt|le)\s+(${QUOTED}|[^\s"()[\]]+))?`,
  'i',
);

/** Null if it is no path. */
export function parsePath(text: string): Path | null {
  const match = text.length > MAX_EXPRESSION_LENGTH ? null : WHOLE_PATH.exec(text.trim());
  return match && pathIn(match);
}

/** Null if it is no filter. */
export function parseFilter(text: string): Filter | null {
  if (text.length > MAX_EXPRESSION_LENGTH) return null;
  let rest = text.trim();
  function take(pattern: RegExp) {
    const match = pattern.exec(rest);
    rest = rest.slice(match?.[0].length);
    return match;
  }
  function joined(operator: 'and' | 'or', next: () => Filter | null): Filter | null {
    const parts = [next()];
    while (take(new RegExp(String.raw`^\s+${operator}\s+`, 'i'))) parts.push(next());
    if (!parts.every((part) => part !== null)) return null;
    return parts.length > 1 ? { operator, parts } : (parts[0] ?? null);
  }
  function term(): Filter | null {
    const opening = take(/^(not\s*)?\(\s*/i);
    if (!opening) return comparisonIn(take(COMPARISON));
    const inner = whole();
    if (!inner || !take(/^\s*\)/)) return null;
    return opening[1] ? { operator: 'not', parts: [inner] } : inner;
  }
  const whole = () => joined('or', () => joined('and', term));
  const filter = whole();
  return rest === '' ? filter : null;
}

function comparisonIn(match: RegExpExecArray | null): Comparison | null {
  const path = match && pathIn(match);
  if (!path) return null;
  const [present, operator, typed] = match.slice(5) as (string | undefined)[];
  if (operator === undefined)
    return (present ?? (path.selector && !path.part)) ? { path, operator: 'pr', value: '' } : null;
  const value = unquoted(typed ?? '');
  return value === null ? null : { path, operator: operator.toLowerCase() as Operator, value };
}

function pathIn([, urn, attribute = '', inBrackets, part]: RegExpExecArray): Path | null {
  const selector = inBrackets === undefined ? null : parseFilter(inBrackets);
  if (inBrackets !== undefined && !selector) return null;
  return {
    schema: urn === undefined || isCoreSchema(urn) ? null : urn.toLowerCase(),
    attribute: attribute.toLowerCase(),
    selector,
    part: part?.toLowerCase() ?? null,
  };
}

function unquoted(text: string): string | null {
  try {
    return text.startsWith('"') ? (JSON.parse(text) as string) : text;
  } catch {
    return null;
  }
}

/** `name.givenname` for `name.givenName`. A path of another schema keeps its URN. */
export const nameOf = ({ schema, attribute, part }: Path) =>
  `${schema === null ? '' : `${schema}:`}${attribute}${part === null ? '' : `.${part}`}`;

/** Every comparison of a filter, or only those that it joins with one operator. */
export function comparisonsIn(filter: Filter, joinedBy?: 'and' | 'or'): Comparison[] {
  if ('path' in filter) return [filter];
  const isEntered = (joinedBy ?? filter.operator) === filter.operator;
  return isEntered ? filter.parts.flatMap((part) => comparisonsIn(part, joinedBy)) : [];
}
