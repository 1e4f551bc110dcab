import type { Settings } from '../../platform';
import {
  isObject,
  memberOf,
  readAttribute,
  readAttributes,
  type Json,
  type UserChange,
} from './attributes';
import { badRequest, ScimError } from './errors';
import { MAX_EXPRESSION_LENGTH, parsePath, USER_SCHEMA } from './grammar';

const MAX_OPERATIONS = 100;

export function parseBody(text: unknown): Json {
  let body: unknown;
  try {
    body = JSON.parse(String(text).replace(/^\uFEFF/, ''));
  } catch {
    throw badRequest('invalidSyntax', 'The body is not JSON.');
  }
  if (!isObject(body)) throw badRequest('invalidSyntax', 'The body must be a JSON object.');
  return body;
}

/** The body of a POST or PUT. Without `active` or `emails`, those stay as they are. */
export function readUser(settings: Settings, body: Json, address: string | null) {
  if (memberOf(body, 'operations') !== undefined)
    throw badRequest('invalidSyntax', 'Send Operations with PATCH.');
  const { userName, ...given } = readAttributes({ settings, address, isAddition: false }, body);
  if (userName === undefined) throw badRequest('invalidValue', 'userName is required.');
  const noName = { displayName: null, givenName: null, familyName: null, formattedName: null };
  return { externalId: null, ...noName, ...given, userName };
}

/** The body of a PATCH, as the one change that its operations add up to. */
export function readPatch(settings: Settings, body: Json, address: string): UserChange {
  const operations = memberOf(body, 'operations');
  if (!Array.isArray(operations) || operations.length === 0)
    throw badRequest('invalidSyntax', 'Operations must be a list of one operation or more.');
  if (operations.length > MAX_OPERATIONS)
    throw new ScimError(413, `A request has ${MAX_OPERATIONS} operations at most.`);
  if (memberOf(body, 'active') !== undefined)
    throw badRequest('invalidSyntax', 'Change active in one of the Operations.');
  const change: UserChange = {};
  for (const operation of operations)
    Object.assign(change, readOperation(settings, operation, change.email ?? address));
  return change;
}

function readOperation(settings: Settings, operation: unknown, address: string): UserChange {
  const [typedOp, typedPath, value] = ['op', 'path', 'value'].map((name) =>
    isObject(operation) ? memberOf(operation, name) : undefined,
  );
  const op = typeof typedOp === 'string' ? typedOp.trim().toLowerCase() : '';
  if (!['add', 'replace', 'remove'].includes(op))
    throw badRequest('invalidSyntax', 'Each operation needs an op: add, replace or remove.');
  if (op !== 'remove' && value === undefined)
    throw badRequest('invalidValue', `An operation to ${op} needs a value.`);
  const reading = { settings, address, isAddition: op === 'add' };

  const text = typedPath ?? '';
  if (
    typeof text === 'string' &&
    ['', USER_SCHEMA.toLowerCase()].includes(text.trim().toLowerCase())
  ) {
    if (op === 'remove') throw badRequest('noTarget', 'An operation to remove needs a path.');
    if (!isObject(value))
      throw badRequest('invalidValue', 'An operation without a path needs an object as its value.');
    return readAttributes(reading, value);
  }
  const path = typeof text === 'string' ? parsePath(text) : null;
  if (!path) {
    throw badRequest(
      'invalidPath',
      `A path is like name.givenName or emails[type eq "work"].value, and has ${MAX_EXPRESSION_LENGTH} characters at most.`,
    );
  }
  return readAttribute(reading, path, op === 'remove' ? null : value);
}
