import {
  constantCase,
  type Condition,
  type ModelDefinition,
  type ResourceDefinition,
} from './definition';
import type { Model } from './model';
import { isWellFormed } from './states';

// A set of columns is the bits of one small integer.
const MAX_COLUMNS = 30;
const NAME = /^[A-Za-z]\w*$/;
const KEYWORDS = ['if', 'and', 'not'];
const TAKEN_COLUMNS = ['resource', 'action'];
// A misspelt `tenant` or `group` would otherwise switch a check off without a word.
const OPTIONS = {
  ...{ tenant: 0, roles: 0, group: 0, resources: 0, noRole: 0, activeStatus: 0, admission: 0 },
  ...{ tenantType: 0, userType: 0, governed: 0, personal: 0, conditions: 0, words: 0 },
  ...{ actionAliases: 0, extraRoles: 0 },
} satisfies Record<keyof ModelDefinition, 0>;
const RESOURCE_OPTIONS = {
  ...{ actions: 0, owner: 0, group: 0, addedActions: 0, containerActions: 0, groupActions: 0 },
  ...{ aliases: 0, impliedBy: 0, alsoIn: 0, relations: 0, states: 0, inherits: 0 },
} satisfies Record<keyof ResourceDefinition, 0>;

export class ModelError extends Error {
  override readonly name = 'ModelError';
}

export function checkModel(model: Model): void {
  const { definition, columns, rows, resources } = model;
  const { group, tenantType, userType, governed = {}, admission } = definition;
  const properties = resources.flatMap((resource) => model.factNamesOf(resource));
  const names = [...columns, ...resources, ...rows.map(({ action }) => action)];
  const problems = [
    ...unknownIn(definition, OPTIONS).map((name) => `There is no option "${name}".`),
    ...[...new Set([...names, ...properties])]
      .filter((name) => !isName(name))
      .map((name) => `"${name}" is no name: use letters, digits and _.`),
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
      [
        ...resourceProblems(definition, name, resource),
        ...detailProblems(model, name, resource),
      ].map((problem) => `${name} ${problem}.`),
    ),
  ];
  for (const [name, condition] of Object.entries<Partial<Condition>>(definition.conditions ?? {})) {
    if (typeof condition.argument !== 'string' || !condition.applies || !condition.opening)
      problems.push(`The condition ${name} needs argument, applies and opening.`);
  }
  for (const [name, scope] of Object.entries<string>(definition.extraRoles ?? {})) {
    if (scope !== 'tenant' && (scope !== 'group' || !group))
      problems.push(`The extra role ${name} must be of the tenant, or of the model's group.`);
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
  const { containerActions = [], groupActions = [], impliedBy = {}, inherits = {} } = resource;
  const actions = [resource.actions, resource.addedActions ?? []].flat();
  const problems = [
    ...unknownIn(resource, RESOURCE_OPTIONS).map((option) => `has no option "${option}"`),
    ...[...containerActions, ...groupActions, ...Object.entries(impliedBy).flat()]
      .filter((action) => !actions.includes(action))
      .map((action) => `has no action ${action}`),
  ];
  for (const [action, from] of Object.entries(inherits)) {
    if (!resource.addedActions?.includes(action) || !resource.actions.includes(from))
      problems.push(
        `has ${action} inherit from ${from}, but only an added row can, from an older one`,
      );
  }
  const isOfOneObject = (action: string) =>
    !['create', ...containerActions, ...groupActions].includes(action);
  for (const [action, by] of Object.entries(impliedBy)) {
    if (Object.hasOwn(impliedBy, by)) problems.push(`has ${by} both implied and implying`);
    if (![action, by].every(isOfOneObject))
      problems.push(`has ${action} implied by ${by}, but both must be asked of one object`);
  }
  if (!Array.isArray(resource.actions) || actions.length === 0) problems.push('has no actions');
  if (!group && (resource.group !== undefined || groupActions.length > 0))
    problems.push('names a group, but the model has none');
  if (resource.group !== undefined && (name === group?.type || groupActions.length > 0))
    problems.push('cannot both lie in a group and be or name one');
  if (name === userType && resource.owner !== 'id') problems.push("must have owner: 'id'");
  return problems;
}

function detailProblems(model: Model, name: string, resource: ResourceDefinition): string[] {
  const { alsoIn, relations = {}, states = {} } = resource;
  const { group, details } = model.propertiesOf(name);
  const terms = [...KEYWORDS, ...model.columns, ...Object.keys(states)];
  const problems = [
    ...Object.entries(states)
      .filter(([state, definition]) => !isName(state) || !isWellFormed(definition))
      .map(
        ([state]) =>
          `has a state ${state}, which needs a plain name, a property, and either values of one type under "in" or a number under lt, lte, gt or gte`,
      ),
    ...Object.entries(relations)
      .filter(([, property]) => !isName(property))
      .map(([relation]) => `has a relation ${relation} without a property`),
    ...(details ? repeatedIn(terms.map((term) => term.replaceAll('_', ''))) : []).map(
      (term) => `has two meanings for "${term}" in a cell`,
    ),
  ];
  if (Object.keys(states).length > MAX_COLUMNS) problems.push(`has over ${MAX_COLUMNS} states`);
  if (alsoIn !== undefined && group === undefined) problems.push('has alsoIn, but no group');
  if (details && name === model.definition.tenantType)
    problems.push('is the tenant, which has no states or relations');
  return problems;
}

const isName = (name: unknown) => typeof name === 'string' && NAME.test(name);

const unknownIn = (given: object, known: object) =>
  Object.keys(given).filter((name) => !Object.hasOwn(known, name));

const repeatedIn = (names: string[]) =>
  names.map((name) => name.toLowerCase()).filter((name, at, all) => all.indexOf(name) !== at);
