import { badRequest } from './errors';
import { isCoreSchema, MAX_EXPRESSION_LENGTH, parsePath, type Path } from './grammar';
import { invalid, isObject, memberOf, type Json } from './values';

/** What a request does to one attribute. Each key of a whole resource is a `replace`. */
export interface Step {
  op: 'add' | 'replace' | 'remove';
  /** As it was sent. */
  name: string;
  /** Null for a key of an object that is no path. */
  path: Path | null;
  /** Null where there is none. */
  value: unknown;
}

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

/** For the body of a POST or PUT. */
export function stepsOfResource(body: Json): Step[] {
  if (memberOf(body, 'operations') !== undefined)
    throw badRequest('invalidSyntax', 'Send Operations with PATCH.');
  return stepsOfObject('replace', body);
}

function stepsOfObject(op: Step['op'], object: Json): Step[] {
  const entries = Object.entries(object).flatMap(([key, value]): [string, unknown][] =>
    isCoreSchema(key) && isObject(value) ? Object.entries(value) : [[key, value]],
  );
  return entries.map(([name, value]) => ({ op, name, path: parsePath(name), value }));
}

/** For the body of a PATCH. */
export function operationsOf(body: Json): unknown[] {
  const operations = memberOf(body, 'operations');
  if (Array.isArray(operations) && operations.length > 0) return operations;
  throw badRequest('invalidSyntax', 'Operations must be a list of one operation or more.');
}

export function stepsOfOperation(operation: unknown): Step[] {
  const [typedOp, typedPath, value] = ['op', 'path', 'value'].map((name) =>
    isObject(operation) ? memberOf(operation, name) : undefined,
  );
  const op = typeof typedOp === 'string' ? typedOp.trim().toLowerCase() : '';
  if (op !== 'add' && op !== 'replace' && op !== 'remove')
    throw badRequest('invalidSyntax', 'Each operation needs an op: add, replace or remove.');
  if (op !== 'remove' && value === undefined) throw invalid(`An operation to ${op} needs a value.`);

  const name = typedPath ?? '';
  if (typeof name === 'string' && (name.trim() === '' || isCoreSchema(name))) {
    if (op === 'remove') throw badRequest('noTarget', 'An operation to remove needs a path.');
    if (!isObject(value))
      throw invalid('An operation without a path needs an object as its value.');
    return stepsOfObject(op, value);
  }
  const path = typeof name === 'string' ? parsePath(name) : null;
  if (typeof name === 'string' && path) return [{ op, name, path, value: value ?? null }];
  throw badRequest(
    'invalidPath',
    `A path is like name.givenName or emails[type eq "work"].value, and has ${MAX_EXPRESSION_LENGTH} characters at most.`,
  );
}
