import {
  constantCase,
  type Condition,
  type ModelDefinition,
  type ResourceDefinition,
} from './definition';
import type { Model } from './model';

// A set of columns is the bits of one small integer.
const MAX_COLUMNS = 30;
const NAME = /^[A-Za-z]\w*$/;
const TAKEN_COLUMNS = ['resource', 'action'];
// A misspelt `tenant` or `group` would otherwise switch a check off without a word.
const OPTIONS = {
  ...{ tenant: 0, roles: 0, group: 0, resources: 0, noRole: 0, activeStatus: 0, admission: 0 },
  ...{ tenantType: 0, userType: 0, governed: 0, personal: 0, conditions: 0, words: 0 },
  actionAliases: 0,
} satisfies Record<keyof ModelDefinition, 0>;
const RESOURCE_OPTIONS = {
  ...{ actions: 0, owner: 0, group: 0, addedActions: 0, containerActions: 0, groupActions: 0 },
  aliases: 0,
} satisfies Record<keyof ResourceDefinition, 0>;

export class ModelError extends Error {
  override readonly name = 'ModelError';
}

export function checkModel(model: Model): void {
  const { definition, columns, rows, resources } = model;
  const { tenant, group, tenantType, userType, governed = {}, admission } = definition;
  const properties = Object.values(definition.resources).flatMap((each) => [
    each.owner,
    each.group,
  ]);
  const names = [...columns, ...resources, ...rows.map(({ action }) => action)];
  const problems = [
    ...unknownIn(definition, OPTIONS).map((name) => `There is no option "${name}".`),
    ...[...names, tenant, ...properties]
      .filter((name) => name !== undefined && !NAME.test(name))
      .map((name) => `"${String(name)}" is no name: use letters, digits and _.`),
    ...repeatedIn([...TAKEN_COLUMNS, ...columns].map((name) => name.replaceAll('_', ''))).map(
      (name) => `Two columns are called ${name}.`,
    ),
    ...repeatedIn(rows.map(({ permission }) => permission)).map(
      (name) => `Two rows are called ${constantCase(name)}.`,
    ),
    ...[group?.type, tenantType, userType, ...Object.values(governed)]
      .filter((name) => name !== undefined && !resources.includes(name))
      .map((name) => `${String(name)} is not among the resources.`),
    ...Object.entries(definition.resources).flatMap(([name, resource]) =>
      resourceProblems(definition, name, resource).map((problem) => `${name} ${problem}.`),
    ),
  ];
  for (const [name, condition] of Object.entries<Partial<Condition>>(definition.conditions ?? {})) {
    if (typeof condition.argument !== 'string' || !condition.applies || !condition.opening)
      problems.push(`The condition ${name} needs argument, applies and opening.`);
  }
  if (rows.length === 0) problems.push('There are no resources.');
  if (columns.length > MAX_COLUMNS) problems.push(`There are over ${MAX_COLUMNS} columns.`);
  if (admission !== undefined && !rows.some((row) => row.permission === admission && !row.toward))
    problems.push(`admission must be a row that is asked of the tenant, not ${admission}.`);
  if (problems.length > 0) throw new ModelError(problems.join(' '));
}

function resourceProblems(
  { group, userType }: ModelDefinition,
  name: string,
  resource: ResourceDefinition,
): string[] {
  const { containerActions = [], groupActions = [] } = resource;
  const actions = [resource.actions, resource.addedActions ?? []].flat();
  const problems = [
    ...unknownIn(resource, RESOURCE_OPTIONS).map((option) => `has no option "${option}"`),
    ...[...containerActions, ...groupActions]
      .filter((action) => !actions.includes(action))
      .map((action) => `has no action ${action}`),
  ];
  if (!Array.isArray(resource.actions) || actions.length === 0) problems.push('has no actions');
  if (!group && (resource.group !== undefined || groupActions.length > 0))
    problems.push('names a group, but the model has none');
  if (resource.group !== undefined && (name === group?.type || groupActions.length > 0))
    problems.push('cannot both lie in a group and be or name one');
  if (name === userType && resource.owner !== 'id') problems.push("must have owner: 'id'");
  return problems;
}

const unknownIn = (given: object, known: object) =>
  Object.keys(given).filter((name) => !Object.hasOwn(known, name));

const repeatedIn = (names: string[]) =>
  names.map((name) => name.toLowerCase()).filter((name, at, all) => all.indexOf(name) !== at);
