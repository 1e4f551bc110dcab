import {
  cleanEmail,
  cleanName,
  cleanOptionalName,
  normalizeEmail,
  trimMarks,
  type Settings,
} from '../../platform';
import { readEmailSelector } from './email-selector';
import { badRequest } from './errors';
import { parsePath, USER_SCHEMA, type Path } from './grammar';

/** What a request says of a user. What is left out stays, and null takes a value away. */
export interface UserChange {
  userName?: string;
  externalId?: string | null;
  displayName?: string | null;
  givenName?: string | null;
  familyName?: string | null;
  formattedName?: string | null;
  email?: string;
  active?: boolean;
}

export interface Reading {
  settings: Settings;
  /** The user's address before the request. */
  address: string | null;
  /** Whether values are added to a list, and do not replace it. */
  isAddition: boolean;
}

export type Json = Record<string, unknown>;

export const MAX_IDENTIFIER_LENGTH = 254;

export const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** SCIM's names compare without case. */
export const memberOf = (object: Json, name: string) =>
  Object.entries(object).find(([key]) => key.toLowerCase() === name)?.[1];

const invalid = (message: string) => badRequest('invalidValue', message);

/** An object whose keys are paths: a whole user, or the value of an operation without a path. */
export function readAttributes(reading: Reading, object: Json): UserChange {
  const entries = Object.entries(object).flatMap(([key, value]): [string, unknown][] => {
    if (key.trim().toLowerCase() !== USER_SCHEMA.toLowerCase()) return [[key, value]];
    if (!isObject(value)) throw invalid(`${USER_SCHEMA} must be an object.`);
    return Object.entries(value);
  });
  const change: UserChange = {};
  for (const [key, value] of entries) {
    const path = parsePath(key);
    const read = path ? readAttribute(reading, path, value) : ignore(key);
    if (read.active !== undefined && change.active === !read.active)
      throw invalid('active is given as both true and false.');
    Object.assign(change, read);
  }
  return change;
}

/** A null `value` removes the attribute. */
export function readAttribute(reading: Reading, path: Path, value: unknown): UserChange {
  const { settings } = reading;
  const { schema, attribute, selector, part } = path;
  if (schema?.includes(':extension:')) return ignore(part ?? attribute);
  if (schema !== null) return ignore(part ?? attribute, value);
  if (attribute === 'emails') return readEmails(reading, path, value);
  if (!['name', 'active', 'username', 'externalid', 'displayname'].includes(attribute))
    return ignore(part ?? attribute);
  if (selector !== null || (part !== null && attribute !== 'name'))
    throw badRequest('invalidPath', `${attribute} has no such part.`);

  if (attribute === 'name') return readName(settings, part === null ? value : { [part]: value });
  if (attribute === 'active') return { active: booleanOf(value) };
  if (attribute === 'displayname') return { displayName: nameOf(settings, value, 'displayName') };
  if (attribute === 'externalid')
    return { externalId: identifierOf(settings, value, 'externalId') };
  const userName = identifierOf(settings, value, 'userName');
  if (userName === null) throw invalid('userName must not be empty.');
  return { userName };
}

/** For what we do not keep. It must not be a try at `active`, or a leaver would stay in. */
function ignore(name: string, value?: unknown): UserChange {
  if (
    /\bactive\W*$/i.test(name.slice(-50)) ||
    (isObject(value) && memberOf(value, 'active') != null)
  )
    throw badRequest('invalidPath', 'To change active, name it "active".');
  return {};
}

/** Entra sends "True" and "False". */
function booleanOf(value: unknown): boolean {
  const text = typeof value === 'string' ? value.trim().toLowerCase() : null;
  if (value === true || text === 'true') return true;
  if (value === false || text === 'false') return false;
  throw invalid('active must be true or false.');
}

function textOf(value: unknown, attribute: string): string {
  if (value === null || typeof value === 'string') return trimMarks(value ?? '');
  throw invalid(`${attribute} must be a string.`);
}

const nameOf = (settings: Settings, value: unknown, attribute: string) =>
  cleanOptionalName(settings, textOf(value, attribute), attribute);

function identifierOf(settings: Settings, value: unknown, attribute: string): string | null {
  const text = Number.isSafeInteger(value) ? String(value) : textOf(value, attribute);
  const limits = { ...settings, MAX_NAME_LENGTH: MAX_IDENTIFIER_LENGTH };
  return text === '' ? null : cleanName(limits, text, attribute);
}

const NAME_PARTS = {
  givenname: 'givenName',
  familyname: 'familyName',
  formatted: 'formattedName',
} as const;

function readName(settings: Settings, value: unknown): UserChange {
  if (value !== null && !isObject(value)) throw invalid('name must be an object.');
  const change: UserChange = {};
  for (const [key, field] of Object.entries(NAME_PARTS)) {
    const given = value && memberOf(value, key);
    if (given !== undefined) change[field] = nameOf(settings, given, field);
  }
  return change;
}

/** A user cannot be without an address, so one that is removed stays. */
function readEmails(reading: Reading, { selector, part }: Path, value: unknown): UserChange {
  const selected = readEmailSelector(selector);
  if (!selected)
    throw badRequest('invalidPath', 'Select among emails by type, primary or value, with "eq".');
  const isOurs =
    selected.fits && selected.addresses.every((one) => normalizeEmail(one) === reading.address);
  if (!isOurs || value === null || (part !== null && part !== 'value')) return {};
  const given = part === null ? addressAmong(value, reading.isAddition && !selector) : value;
  const address = textOf(given ?? null, 'emails.value');
  if (address === '') return {};
  // An address that an earlier version stored may not pass today's rules.
  return { email: address === reading.address ? address : cleanEmail(address) };
}

function addressAmong(value: unknown, isAddition: boolean): unknown {
  const emails = [value].flat();
  if (!emails.every(isObject)) throw invalid('emails must be objects that have a value.');
  const having = (name: string, wanted: string) =>
    emails.find((email) => {
      const given = memberOf(email, name);
      return (
        (given === true ? 'true' : typeof given === 'string' && given.toLowerCase()) === wanted
      );
    });
  const chosen =
    having('primary', 'true') ?? having('type', 'work') ?? (isAddition ? undefined : emails[0]);
  return chosen && memberOf(chosen, 'value');
}
