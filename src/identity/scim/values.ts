import { cleanName, hashToken, normalizeShort, trimMarks, type Settings } from '../../platform';
import { badRequest } from './errors';

export type Json = Record<string, unknown>;

const MAX_IDENTIFIER_LENGTH = 254;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** SCIM's names compare without case. */
export const memberOf = (object: Json, name: string) =>
  Object.entries(object).find(([key]) => key.toLowerCase() === name)?.[1];

export const invalid = (message: string) => badRequest('invalidValue', message);

export const withoutCase = (text: string) =>
  normalizeShort(trimMarks(text), 'NFC').toUpperCase().toLowerCase();

/** What a name that is unique without its case is stored and found by. */
export const nameHashOf = (name: string) => hashToken(withoutCase(name));

/** Entra sends "True" and "False". */
export function booleanOf(value: unknown, attribute: string): boolean {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : null;
  if (value === true || text === 'true') return true;
  if (value === false || text === 'false') return false;
  throw invalid(`${attribute} must be true or false.`);
}

export function textOf(value: unknown, attribute: string): string {
  if (value === null || typeof value === 'string') return trimMarks(value ?? '');
  throw invalid(`${attribute} must be a string.`);
}

export function identifierOf(
  settings: Settings,
  value: unknown,
  attribute: string,
  maxLength = MAX_IDENTIFIER_LENGTH,
): string | null {
  const text = Number.isSafeInteger(value) ? String(value) : textOf(value, attribute);
  return text === ''
    ? null
    : cleanName({ ...settings, MAX_NAME_LENGTH: maxLength }, text, attribute);
}
