import { conditionsOf } from './cells';
import type { Term } from './conditions';
import { holdsOneId, NO_GROUP } from './facts';
import { allOf, anyOf, filterOfScope, noObjects, not, type AnyFilter } from './filter';
import { OWNER_BIT, type ColumnSet, type Properties } from './model';
import type { Principal } from './principal';
import { scopeOf } from './scope';
import { COMPARISONS, type StateDefinition } from './states';

// A scope's filter names each group twice, which is too long for someone in more than this many.
const MAX_SCOPE_GROUPS = 100;

/** The objects toward which the row allows, the condition on the tenant included. */
export function filterOf(principal: Principal, permission: string): AnyFilter {
  const { model, cells: matrix, person } = principal;
  const { toward, label, namesGroup } = model.row(permission);
  if (toward === null || namesGroup)
    throw new Error(`${label} is not asked of one object alone, so it filters no list.`);
  const properties = model.propertiesOf(toward);
  const { tenant, owner = '', group = '', details } = properties;
  const isPlain = !details && conditionsOf(matrix, permission).length === 0;
  const scope = isPlain ? scopeOf(principal, toward, [permission]) : undefined;
  const allowed =
    scope && scope.groups.size <= MAX_SCOPE_GROUPS
      ? filterOfScope(scope, { owner, group })
      : filterOfCells(principal, permission, properties);
  if (tenant === undefined) return allowed;
  return allOf<AnyFilter>([{ property: tenant, in: [person.tenantId ?? ''] }, allowed]);
}

/** `Principal.granting`, for all objects at once: some column is held, and its cell allows. */
function filterOfCells(principal: Principal, permission: string, properties: Properties) {
  const { model, cells: matrix, bounds } = principal;
  const { group, details } = properties;
  const elsewhere = principal.sampleFacts(false, group === undefined ? null : NO_GROUP);
  const limit = bounds?.exceeded(permission, elsewhere);
  if (!principal.admitted || limit === 'permissions') return noObjects();

  const holds = holding(principal, properties, principal.columnsToward(elsewhere));
  const meets = ({ isState, isNegated, bit }: Term) => {
    const state = details?.states.find((each) => each.bit === bit)?.definition;
    const filter = isState ? state && filterOfState(state) : holds(bit);
    return filter ? (isNegated ? not(filter) : filter) : noObjects();
  };
  const allowed = anyOf([
    ...model.columnsIn(matrix[permission] ?? 0).map((column) => holds(model.bitOf(column))),
    ...conditionsOf(matrix, permission).map(({ bit, terms }) =>
      allOf([holds(bit), ...terms.map(meets)]),
    ),
  ]);
  return limit ? allOf([among(group, [...(bounds?.groups ?? [])]), allowed]) : allowed;
}

/** `Principal.columnsToward`, for all objects at once: those for which a column is held. */
function holding(principal: Principal, properties: Properties, everywhere: ColumnSet) {
  const { model, id } = principal;
  const { owner, group, isUser, details } = properties;
  const owns = among(owner, [id]);
  const holds = (bit: ColumnSet): AnyFilter => {
    if (bit === OWNER_BIT) return owns;
    if (bit === model.noRoleBit && !principal.fallback) return noObjects();
    if (bit === model.noRoleBit)
      return not(anyOf(model.columnsIn(~bit).map((column) => holds(model.bitOf(column)))));
    const groupIds = [...principal.groupIds()].filter((each) => principal.roleIn(each) & bit);
    const held = anyOf([
      everywhere & bit ? allOf([]) : among(group, groupIds),
      tiedBy(details?.alsoIn, groupIds),
      tiedBy(details?.relations.find((relation) => relation.bit === bit)?.property, [id]),
    ]);
    return isUser ? allOf([not(owns), held]) : held;
  };
  return holds;
}

const among = (property: string | undefined, ids: string[]): AnyFilter =>
  property === undefined || ids.length === 0 ? noObjects() : { property, in: ids };

const tiedBy = (property: string | undefined, ids: string[]): AnyFilter =>
  property === undefined || ids.length === 0 || holdsOneId(property)
    ? among(property, ids)
    : { passes: { property, is: 'anyOf', ids } };

function filterOfState({ property, in: values, ...bounds }: StateDefinition): AnyFilter {
  const tests = COMPARISONS.flatMap((is): AnyFilter[] => {
    const value = bounds[is];
    return value === undefined ? [] : [{ passes: { property, is, value } }];
  });
  if (values) tests.push({ passes: { property, is: 'oneOf', values: [...values] } });
  return allOf(tests);
}
