// The part of RFC 7644's grammar for filters and paths that directories use. Names come out in
// lower case, since they compare without it.

export const USER_SCHEMA = 'urn:ietf:params:scim:schemas:core:2.0:User';
export const MAX_EXPRESSION_LENGTH = 1000;

/** `emails[type eq "work"].value` has all but a `schema`. */
export interface Path {
  /** Null for the core schema of users. */
  schema: string | null;
  attribute: string;
  /** What stands between the brackets. */
  selector: string | null;
  part: string | null;
}

export interface Comparison {
  path: Path;
  /** Null for a path that stands alone, as in `emails[value eq "a@example.com"]`. */
  value: string | null;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;
const NAME = String.raw`[a-z$][\w$-]*`;
const PATH = String.raw`(?:(urn:[^\s"[\]]+):)?(${NAME})(?:\[((?:${QUOTED}|[^"[\]])+)\])?(?:\.(${NAME}))?`;
const WHOLE_PATH = new RegExp(`^${PATH}$`, 'i');
// Entra's documentation also shows a value without quotation marks.
const COMPARISON = new RegExp(
  String.raw`^${PATH}(?:\s+eq\s+(${QUOTED}|[^\s"()[\]]+))?(?:$|\s+and\s+(?=\S))`,
  'i',
);

/** Null if it is no path. */
export function parsePath(text: string): Path | null {
  const match = text.length > MAX_EXPRESSION_LENGTH ? null : WHOLE_PATH.exec(text.trim());
  return match && pathIn(match);
}

/** Null unless it is comparisons with `eq`, joined by `and`. */
export function parseFilter(text: string): Comparison[] | null {
  if (text.length > MAX_EXPRESSION_LENGTH) return null;
  const comparisons: Comparison[] = [];
  let rest = text.trim();
  do {
    const match = COMPARISON.exec(rest);
    if (!match) return null;
    const path = pathIn(match);
    const value = match[5] === undefined ? null : unquoted(match[5]);
    if (value === null && (match[5] !== undefined || !path.selector || path.part)) return null;
    comparisons.push({ path, value });
    rest = rest.slice(match[0].length);
  } while (rest !== '');
  return comparisons;
}

function pathIn([, urn, attribute = '', selector, part]: RegExpExecArray): Path {
  const schema = urn?.toLowerCase() ?? null;
  return {
    schema: schema === USER_SCHEMA.toLowerCase() ? null : schema,
    attribute: attribute.toLowerCase(),
    selector: selector ?? null,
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
