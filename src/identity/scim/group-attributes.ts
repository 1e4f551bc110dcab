import type { MemberChange } from '../../access';
import type { Settings } from '../../platform';
import { badRequest } from './errors';
import { comparisonsIn, nameOf, type Filter, type Path } from './grammar';
import { operationsOf, stepsOfOperation, stepsOfResource, type Step } from './requests';
import { identifierOf, invalid, isObject, memberOf, textOf, type Json } from './values';

/** What a request says of a group. What is left out stays. */
export interface GroupChange {
  name?: string;
  externalId?: string | null;
  members: MemberChange;
}

// The longest that Entra allows.
const MAX_NAME_LENGTH = 256;

/** The body of a POST or PUT. Without `members`, those stay as they are. */
export function readGroup(settings: Settings, body: Json) {
  const { name, ...given } = readSteps(settings, stepsOfResource(body), false);
  if (name === undefined) throw invalid('displayName is required.');
  return { externalId: null, ...given, name };
}

export function readGroupPatch(settings: Settings, body: Json): GroupChange {
  if (memberOf(body, 'members') !== undefined)
    throw badRequest('invalidSyntax', 'Change members in one of the Operations.');
  return readSteps(settings, operationsOf(body).flatMap(stepsOfOperation), true);
}

function readSteps(settings: Settings, steps: Step[], isPatch: boolean): GroupChange {
  const change: GroupChange = { members: { wanted: new Map(), removesOthers: false } };
  for (const step of steps) {
    const { op, name, path } = step;
    const attribute = path?.schema === null ? path.attribute : null;
    const value = op === 'remove' ? null : step.value;
    if (path && attribute === 'members') readMembers(change.members, step, path);
    else if (attribute !== 'displayname' && attribute !== 'externalid') {
      // What we do not keep is ignored. It must not be a try at `members`, or a leaver would stay in.
      if (/\bmembers?\b/i.test(name) || (isPatch && attribute === 'value'))
        throw badRequest('invalidPath', 'To change members, name them "members".');
    } else if (path?.selector ?? path?.part)
      throw badRequest('invalidPath', `${attribute} has no such part.`);
    else if (attribute === 'externalid')
      change.externalId = identifierOf(settings, value, 'externalId');
    else change.name = groupNameOf(settings, value);
  }
  return change;
}

function groupNameOf(settings: Settings, value: unknown): string {
  const name = identifierOf(settings, value, 'displayName', MAX_NAME_LENGTH);
  if (name === null) throw invalid('displayName must not be empty.');
  return name;
}

function readMembers(members: MemberChange, { op, value }: Step, { selector, part }: Path): void {
  if (part !== null && (part !== 'value' || !selector))
    throw badRequest('invalidPath', 'Add or remove whole members.');
  const selected = selector ? idsSelectedBy(selector) : [];
  const named = value === null ? null : [value].flat().map(idOf);
  if (op === 'remove' ? !selector && !named : op === 'replace' && !selector && named) {
    members.wanted.clear();
    members.removesOthers = true;
  }
  if (op !== 'add') for (const id of selected) members.wanted.set(id, false);
  if (op !== 'remove' || !selector)
    for (const id of named ?? []) members.wanted.set(id, op !== 'remove');
}

function idsSelectedBy(selector: Filter): string[] {
  const ids = comparisonsIn(selector, 'or')
    .filter(({ path, operator }) => operator === 'eq' && nameOf(path) === 'value')
    .map(({ value }) => idOf(value));
  if (ids.length === comparisonsIn(selector).length) return ids;
  throw badRequest('invalidPath', 'Select members as in members[value eq "ID"].');
}

function idOf(member: unknown): string {
  const id = textOf(
    (isObject(member) ? memberOf(member, 'value') : member) ?? null,
    'members.value',
  );
  if (id === '') throw invalid('Each member needs a value: the id of a user.');
  return id;
}
