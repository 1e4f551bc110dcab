import { say, type Term } from '../../words';
import { badInput } from '../errors';
import type { Settings } from '../settings';

const INVISIBLE_ENDS = /^[\s\u200B\u2060]+|(?<![\s\u200B\u2060])[\s\u200B\u2060]+$/g;
const LINE_BREAKS = /[\t\n\v\f\r\u0085\u2028\u2029]+/g;
const UNPRINTABLE = /[^\P{Cc}\t\n\r]|\p{Cs}/u;
const ALL_UNPRINTABLE = new RegExp(UNPRINTABLE, 'gu');
const SHOWS_SOMETHING = /[^\s\p{M}\p{Cf}\p{Default_Ignorable_Code_Point}\u2800]/u;
const MARKED_ENDS = /^[\s\p{Cf}]+|(?<![\s\p{Cf}])[\s\p{Cf}]+$/gu;
// Word's soft line break and page break.
const OTHER_LINE_BREAKS = /[\v\f\u0085]/g;

// ECMA-48: a control sequence, a string such as a window title or link, or a short escape.
const TERMINAL_CODES =
  // eslint-disable-next-line no-control-regex -- these are what it is there to find
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]?|\x1b[\]PX^_][^\x07\x1b\n]*|\x1b[ -/]*[0-~]/g;

export const trim = (text: string) => text.replace(INVISIBLE_ENDS, '');

/** For a key, token or address: also drops the marks of direction that programs put around it. */
export const trimMarks = (text: string) => text.replace(MARKED_ENDS, '');

export const showsNothing = (text: string) => !SHOWS_SOMETHING.test(text);

/**
 * Leaves text alone that is too long to be valid anyway. Normalizing a run of combining marks takes
 * time that grows with the square of its length.
 */
export function normalizeShort(text: string, form: 'NFC' | 'NFKC', maxLength = 1000): string {
  return text.length > maxLength ? text : text.normalize(form);
}

export function lengthOf(text: string): number {
  return Array.from(text).length;
}

/** One line, as a name is. */
export function cleanName(settings: Settings, value: string | null, field = 'name'): string {
  const name = trim((value ?? '').replace(LINE_BREAKS, ' '));
  if (showsNothing(name)) throw badInput(field, 'EMPTY');
  return checked(name, field, settings.MAX_NAME_LENGTH);
}

export function cleanOptionalName(
  settings: Settings,
  value: string | null | undefined,
  field: string,
): string | null {
  return value == null || trim(value) === '' ? null : cleanName(settings, value, field);
}

/** Null if there is nothing to look for. */
export function cleanSearch(settings: Settings, value: string | null | undefined): string | null {
  return value == null || showsNothing(value) ? null : cleanName(settings, value, 'search');
}

/** Free text, kept as it was typed. */
export function cleanText(
  settings: Settings,
  value: string | null | undefined,
  field = 'description',
): string | null {
  return value == null
    ? null
    : checked(value.replace(OTHER_LINE_BREAKS, '\n'), field, settings.MAX_DESCRIPTION_LENGTH);
}

/** A reason that must be given. `why` completes "The reason must say why …". */
export function cleanReason(settings: Settings, value: string, why: Term): string {
  const reason = cleanText(settings, trim(value), 'reason') ?? '';
  if (showsNothing(reason)) throw badInput('reason', say('NO_REASON', { why }));
  return reason;
}

/** What a tool printed, without its terminal codes and shortened to the limit. It is never refused. */
export function cleanOutput(
  settings: Settings,
  value: string | null | undefined,
  max = settings.MAX_DESCRIPTION_LENGTH,
): string | null {
  if (value == null) return null;
  const text = value
    .replace(TERMINAL_CODES, '')
    .replace(OTHER_LINE_BREAKS, '\n')
    .replace(ALL_UNPRINTABLE, '');
  return shortened(text, max);
}

/** Keeps the start, which says what ran, and the end, which says how it failed. */
export function shortened(text: string, max: number): string {
  if (text.length <= max) return text;
  const start = Array.from(text.slice(0, 2 * max + 2));
  if (start.length <= max) return text;
  const end = Array.from(text.slice(-2 * max - 2));
  const kept = Math.floor((max - 1) / 2);
  return [...start.slice(0, max - 1 - kept), '…', ...end.slice(end.length - kept)].join('');
}

export const isPrintable = (text: string) => !UNPRINTABLE.test(text);

export const normalizeKey = (value: string) =>
  normalizeShort(value, 'NFKC')
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/\p{Dash}/gu, '-')
    .toUpperCase();

export const normalizeSlug = (value: string) =>
  normalizeShort(trimMarks(value), 'NFKC').toLowerCase();

/** For updates, in which a field that is left out is kept. */
export function ifGiven<Value, Clean>(
  value: Value | undefined,
  clean: (value: Value) => Clean,
): Clean | undefined {
  return value === undefined ? undefined : clean(value);
}

function checked(text: string, field: string, maxLength: number): string {
  if (text.length > maxLength && lengthOf(text) > maxLength) {
    throw badInput(field, say('TOO_LONG', { max: maxLength }));
  }
  if (UNPRINTABLE.test(text)) throw badInput(field, 'CONTROL_CHARACTERS');
  return text;
}
