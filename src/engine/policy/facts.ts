import type { ColumnSet, DetailProperties, Model, Names } from './model';
import { isInState } from './states';

/** Ids are compared as text, so the row `7` is the argument `"7"`. */
export type Id = string | number;

/** All that the policy knows of a person. */
export interface Person<N extends Names = Names> {
  id: Id;
  /** Needed if the model has a `tenant`. */
  tenantId?: Id;
  roles?: readonly N['role'][];
  /** Their role in each group, by the group's id. */
  groups?:
    Readonly<Record<string, N['groupRole'] | undefined>> | ReadonlyMap<string, N['groupRole']>;
  /** Their extra roles. One that counts in a group names that group. */
  extraRoles?: readonly { role: string; groupId?: Id | null }[];
  /** Needed if the model has an `activeStatus`. */
  status?: string;
  /** Whether they hold `owner` toward the tenant. */
  ownsTenant?: boolean;
  /** If set, they never hold the last column: without a role or an object, they hold none. */
  needsRole?: boolean;
  /** Those of the token with which they act. Limits only ever take away. */
  limits?: Limits<N> | null;
}

/** A list that is left out limits nothing, and an empty one allows nothing. */
export interface Limits<N extends Names = Names> {
  /** The only rows that can allow, beside the model's `admission`. */
  permissions?: readonly N['permission'][] | null;
  /** Rows that never allow, even if `permissions` has them. */
  except?: readonly N['permission'][];
  /** The only groups in which anything is allowed. What lies in no group at all is not affected. */
  groups?: readonly Id[] | null;
}

/** All that the policy knows of an object. */
export interface Facts {
  tenantId: string;
  ownerId: string | null;
  /** Null if objects of its kind lie in no group. Then a person's highest role anywhere counts. */
  groupId: string | null;
  isUser: boolean;
  /** A property that the object should have and does not. Such an object is denied to all. */
  lacks: string | null;
  details?: Details | null;
}

export interface Details {
  /** One bit for each state that the object is in. */
  states: number;
  /** Who holds each relation's column. */
  relations: { bit: ColumnSet; ids: readonly string[] }[];
  alsoIn: readonly string[];
}

/** The id of a group in which nobody has a role. An object whose group is null lies there. */
export const NO_GROUP = '';
export const ONLY_TENANT = '';
const NO_IDS: readonly string[] = [];

/** Undefined for what is neither an id nor null. */
export function idOf(value: unknown): string | null | undefined {
  if (typeof value === 'string' || value === null) return value;
  const isNumber = typeof value === 'bigint' || (typeof value === 'number' && isFinite(value));
  return isNumber ? String(value) : undefined;
}

// Has no facts, so it is denied. Null in its place would stand for someone else's object.
const NOT_AN_OBJECT = {};

export const asObject = (value: unknown): object =>
  typeof value === 'object' && value !== null ? value : NOT_AN_OBJECT;

export const idIn = (object: object, property: string) =>
  idOf((object as Record<string, unknown>)[property]);

/** A filter must know this without seeing an object, so the property's name says it. */
export const holdsOneId = (property: string) =>
  !property.endsWith('s') && /(^id|Id|ID|_id)$/.test(property);

/** `namedGroupId` serves the rows that are asked of an object and a group together. */
export function factsOf(
  model: Model,
  resource: string,
  object: object,
  namedGroupId: string | null = null,
): Facts {
  const { tenant, owner, group, isUser, details } = model.propertiesOf(resource);
  // Not `idIn`: V8 reads a property quickly only at a place in the code that sees one name.
  const values = object as Record<string, unknown>;
  const tenantId = tenant === undefined ? ONLY_TENANT : idOf(values[tenant]);
  const ownerId = owner === undefined ? null : idOf(values[owner]);
  const groupId = group === undefined ? namedGroupId : idOf(values[group]);

  let lacks: string | undefined;
  if (tenantId == null) lacks = tenant;
  else if (ownerId === undefined) lacks = owner;
  else if (groupId === undefined) lacks = group;
  const facts = {
    tenantId: tenantId ?? ONLY_TENANT,
    ownerId: ownerId ?? null,
    groupId: groupId ?? (group === undefined ? null : NO_GROUP),
    isUser,
    lacks: lacks ?? null,
    details: null,
  };
  return details === null ? facts : withDetails(facts, details, values);
}

function withDetails(facts: Facts, properties: DetailProperties, values: Record<string, unknown>) {
  const details: Details = { states: 0, relations: [], alsoIn: NO_IDS };
  const idsIn = (property: string) => {
    const ids = idsOf(property, values[property]);
    if (!ids) facts.lacks ??= property;
    return ids ?? NO_IDS;
  };
  for (const { bit, definition } of properties.states) {
    const isIn = isInState(definition, values[definition.property]);
    if (isIn === undefined) facts.lacks ??= definition.property;
    if (isIn) details.states |= bit;
  }
  for (const { bit, property } of properties.relations)
    details.relations.push({ bit, ids: idsIn(property) });
  if (properties.alsoIn !== undefined) details.alsoIn = idsIn(properties.alsoIn);
  facts.details = details;
  return facts;
}

function idsOf(property: string, value: unknown): readonly string[] | undefined {
  if (!Array.isArray(value)) {
    const id = idOf(value);
    if (id == null) return id === null ? NO_IDS : undefined;
    // A list that is still the database's text would pass for one id that is nobody's.
    return /^[[{]/.test(id) && !holdsOneId(property) ? undefined : [id];
  }
  if (holdsOneId(property)) return undefined;
  if (value.every((id) => typeof id === 'string')) return value;
  const ids = value.map(idOf);
  return ids.includes(undefined) ? undefined : ids.filter((id) => id != null);
}
