import { cleanOptionalName, type Settings } from '../../platform';
import { addressesAfter, type Addresses } from './emails';
import { badRequest, ScimError } from './errors';
import { isCoreSchema } from './grammar';
import { operationsOf, stepsOfOperation, stepsOfResource, type Step } from './requests';
import { booleanOf, identifierOf, invalid, isObject, memberOf, textOf, type Json } from './values';

/** What a request says of a user. What is left out stays, and null takes a value away. */
export interface UserChange {
  userName?: string;
  externalId?: string | null;
  displayName?: string | null;
  /** Set if the `displayName` was removed by name, and not just left out of a PUT. */
  hidesDisplayName?: boolean;
  givenName?: string | null;
  familyName?: string | null;
  formattedName?: string | null;
  addresses?: Addresses;
  active?: boolean;
}

const MAX_OPERATIONS = 100;

/** The body of a POST or PUT. Without `active` or `emails`, those stay as they are. */
export function readUser(settings: Settings, body: Json, before: Addresses) {
  const { userName, ...given } = readSteps(settings, stepsOfResource(body), before);
  if (userName === undefined) throw invalid('userName is required.');
  const noName = { displayName: null, givenName: null, familyName: null, formattedName: null };
  return { externalId: null, ...noName, ...given, userName };
}

/** The body of a PATCH, as the one change that its operations add up to. */
export function readPatch(settings: Settings, body: Json, before: Addresses): UserChange {
  const operations = operationsOf(body);
  if (operations.length > MAX_OPERATIONS)
    throw new ScimError(413, `A request has ${MAX_OPERATIONS} operations at most.`);
  if (memberOf(body, 'active') !== undefined)
    throw badRequest('invalidSyntax', 'Change active in one of the Operations.');
  const change: UserChange = {};
  for (const steps of operations.map(stepsOfOperation))
    Object.assign(change, readSteps(settings, steps, change.addresses ?? before));
  return change;
}

/** Whether a request says `active: false`, whatever is wrong with the rest of it. */
export function deactivates(settings: Settings, method: string, body: Json): boolean {
  const parts = method === 'PUT' ? [{ op: 'replace', value: body }] : memberOf(body, 'operations');
  const said = [parts].flat().flatMap((operation) => {
    try {
      const steps = stepsOfOperation(operation).filter(
        ({ path }) => path?.schema === null && path.attribute === 'active',
      );
      return readSteps(settings, steps, { emails: [], email: null }).active ?? [];
    } catch (error) {
      if (error instanceof ScimError) return [];
      throw error;
    }
  });
  return said.at(-1) === false;
}

function readSteps(settings: Settings, steps: Step[], before: Addresses): UserChange {
  const change: UserChange = {};
  for (const step of steps) {
    const read = readStep(settings, step, change.addresses ?? before);
    if (read.active !== undefined && change.active === !read.active)
      throw invalid('active is given as both true and false.');
    Object.assign(change, read);
  }
  return change;
}

function readStep(settings: Settings, step: Step, addresses: Addresses): UserChange {
  const { op, name, path } = step;
  const value = op === 'remove' ? null : step.value;
  if (isCoreSchema(name)) throw invalid(`${name} must be an object.`);
  if (!path) return ignore(name);
  const { schema, attribute, selector, part } = path;
  if (schema?.includes(':extension:')) return ignore(part ?? attribute);
  if (schema !== null) return ignore(part ?? attribute, value);
  if (attribute === 'emails') return { addresses: addressesAfter(settings, addresses, step, path) };
  if (!['name', 'active', 'username', 'externalid', 'displayname'].includes(attribute))
    return ignore(part ?? attribute);
  if (selector !== null || (part !== null && attribute !== 'name'))
    throw badRequest('invalidPath', `${attribute} has no such part.`);

  if (attribute === 'name') return readName(settings, part === null ? value : { [part]: value });
  if (attribute === 'active') return { active: booleanOf(value, 'active') };
  if (attribute === 'displayname')
    return {
      displayName: nameOf(settings, value, 'displayName'),
      hidesDisplayName: op === 'remove',
    };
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

const nameOf = (settings: Settings, value: unknown, attribute: string) =>
  cleanOptionalName(settings, textOf(value, attribute), attribute);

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
