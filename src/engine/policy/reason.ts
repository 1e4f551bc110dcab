import type { Facts } from './facts';
import { cellOf, modelOf, withImplied, type Matrix } from './cells';
import { textOfTerms } from './conditions';
import type { Model, Row } from './model';
import type { Principal } from './principal';
import { listed, nounOf } from './words';

export interface Wording {
  who?: 'you' | 'they';
  /** How to call the object's group, in place of "that team". */
  groupName?: string;
}

/** "the owner and the role lead", "everyone" or "nobody". */
export function whoHas(given: Model, matrix: Matrix, permission: string): string {
  const model = modelOf(given, matrix);
  const cellIn = (column: string) => cellOf(model, withImplied(model, matrix), permission, column);
  const columns = model.columns.filter(cellIn);
  if (columns.length === 0) return 'nobody';
  if (model.columns.every((column) => cellIn(column) === true)) return 'everyone';
  const row = model.row(permission);
  const holdersOf = (column: string) => {
    if (column === 'owner') return isTowardUser(model, row) ? 'the user themself' : ownerOf(row);
    if (isRelation(model, column)) return `the ${column}`;
    return isNoRole(model, column) ? 'people with no role' : `the role ${column}`;
  };
  return listed(
    columns.map((column) => {
      const holders = model.definition.words?.[column]?.holders ?? holdersOf(column);
      const cell = cellIn(column);
      return typeof cell === 'boolean' ? holders : `${holders} (${textOfTerms(cell)})`;
    }),
  );
}

/** One sentence that says who has the permission, and what the person is. */
export function reasonFor(
  principal: Principal,
  asked: string,
  facts: Facts,
  { who = 'you', groupName }: Wording = {},
): string {
  const { model, matrix } = principal;
  const { permission, held, allowed } = principal.decide(asked, facts);
  const row = model.row(permission);
  const rule = `${row.label} is allowed for ${whoHas(model, matrix, permission)}`;
  if (!principal.isActive) return `${rule}, but only active users act; ${who} are not active.`;
  if (held.length === 0) {
    if (facts.lacks === null && facts.tenantId === principal.tenantId && !principal.fallback)
      return `${rule}; ${who} have no role that counts here.`;
    return facts.lacks === null
      ? `${rule}, but only within one's own tenant.`
      : `${rule}, but that cannot be decided without the object's ${facts.lacks}.`;
  }

  const { group, words } = model.definition;
  const noun = group && nounOf(group.type);
  const exceeded = principal.bounds?.exceeded(permission, facts);
  if (exceeded) {
    const others = exceeded === 'groups' ? `${noun ?? 'group'}s` : 'permissions';
    return `${rule}, but this token is limited to other ${others}.`;
  }
  const isInGroup = noun !== undefined && row.toward !== null && facts.groupId !== null;
  const place = isInGroup ? (groupName ?? `that ${noun}`) : null;
  const standingOf = (column: string) => {
    if (column === 'owner') {
      const isSelf = isTowardUser(model, row);
      return isSelf ? 'that user, and no role counts toward oneself' : ownerOf(row);
    }
    if (isNoRole(model, column))
      return noun === undefined ? 'without a role' : `without a role in ${place ?? `any ${noun}`}`;
    if (isRelation(model, column)) return `the ${column}`;
    const isShared =
      place !== null && !(principal.roleIn(facts.groupId ?? '') & model.bitOf(column));
    const own = isShared && facts.details ? `a ${noun ?? ''} that shares it` : place;
    const isOfGroup = model.groupRoleBits.has(column) || model.bitOf(column) & model.groupExtraBits;
    const where = isOfGroup ? ` of ${own ?? `a ${noun ?? ''}`}` : '';
    return `in the role ${column}${where}`;
  };
  const standings = held.map((column) => words?.[column]?.standing?.(place) ?? standingOf(column));
  const failures = principal.failures(permission, principal.admitted ? facts : principal.tenant);
  const terms = [...new Set(failures.map(({ term }) => `"${term}"`))];
  const verb = terms.length === 1 ? 'does' : 'do';
  const but = allowed || terms.length === 0 ? '' : `, but ${listed(terms)} ${verb} not hold`;
  return `${rule}; ${who} are ${listed(standings)}${but}.`;
}

const isNoRole = (model: Model, column: string) => model.bitOf(column) === model.noRoleBit;
const isRelation = ({ definition }: Model, column: string) =>
  Object.values(definition.resources).some(({ relations = {} }) =>
    Object.hasOwn(relations, column),
  );
const isTowardUser = (model: Model, row: Row) => row.toward === model.definition.userType;

function ownerOf({ resource, toward }: Row): string {
  const container = toward ?? 'Tenant';
  return container === resource ? 'the owner' : `the ${nounOf(container)}'s owner`;
}
