import { GraphQLError, GraphQLScalarType, Kind } from 'graphql';
import { DAY, MINUTE, SECOND } from '../time';
import { trimMarks } from './text';

const INSTANT =
  /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?:Z|UTC|([+-]\d\d)(?::?(\d\d))?))?$/i;
// Later ones cannot be written in UTC with a year of four digits.
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59.999Z');

/** Milliseconds since 1970, or null. A date alone is midnight UTC. `Date.parse` alone would take 30 February. */
export function parseInstant(text: string): number | null {
  const [, day, clock = '00:00', hours = '+00', minutes = '00'] =
    INSTANT.exec(trimMarks(text)) ?? [];
  const time = Date.parse(`${day ?? ''}T${clock}${hours}:${minutes}`);
  if (day === undefined || Number.isNaN(time) || time > LAST_INSTANT) return null;
  return new Date(day).toISOString().startsWith(day) ? time : null;
}

const MAX_DAYS_KEPT = 4000;
const dayPrefixes = new Map<number, string>();
const digits = (value: number, width: number) => String(Math.floor(value)).padStart(width, '0');
const textsUpTo = (length: number, textOf: (value: number) => string) =>
  Array.from({ length }, (_, value) => textOf(value));
const MINUTES = textsUpTo(DAY / MINUTE, (at) => `${digits(at / 60, 2)}:${digits(at % 60, 2)}:`);
const SECONDS = textsUpTo(60, (second) => `${digits(second, 2)}.`);
const MILLISECONDS = textsUpTo(SECOND, (ms) => `${digits(ms, 3)}Z`);

/** What `toISOString` gives. That is slow enough to show in a list, so it runs once for a day. */
export function formatInstant(time: number): string {
  const day = Math.floor(time / DAY);
  let prefix = dayPrefixes.get(day);
  if (prefix === undefined) {
    if (dayPrefixes.size >= MAX_DAYS_KEPT) dayPrefixes.clear();
    prefix = new Date(time).toISOString().replace(/T.*/, 'T');
    dayPrefixes.set(day, prefix);
  }
  const ms = (time - day * DAY) | 0;
  const minute = MINUTES[Math.floor(ms / MINUTE)] ?? '';
  const second = SECONDS[Math.floor(ms / SECOND) % 60] ?? '';
  return prefix + (minute + second + (MILLISECONDS[ms % SECOND] ?? ''));
}

function parseValue(value: unknown): number {
  const time = typeof value === 'string' ? parseInstant(value) : null;
  if (time !== null) return time;
  throw new GraphQLError(
    'A DateTime is a date, or a time with a zone, as in "2030-01-31T09:00:00Z".',
    {
      extensions: { code: 'BAD_USER_INPUT' },
    },
  );
}

export const DateTime = new GraphQLScalarType({
  name: 'DateTime',
  serialize: (time) => formatInstant(time as number),
  parseValue,
  parseLiteral: (node) => parseValue(node.kind === Kind.STRING ? node.value : null),
});
