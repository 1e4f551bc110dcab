import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';
import type { Model } from '../policy/model';
import { directivesOn, governorOf, readGuards, type Can, type FieldGuard } from './directives';
import { groupArgumentOf } from './sdl';

export class GuardError extends Error {
  override readonly name = 'GuardError';
}

/** Throws with every place at which a field could be reached without its check. */
export function checkedGuards(schema: GraphQLSchema, model: Model): FieldGuard[] {
  throwAny(enumProblems(schema, model));
  const guards = readGuards(schema, model);
  const used = new Set(guards.flatMap(({ cans }) => cans.map((can) => can.permission)));
  throwAny([
    ...guardedInterfaces(schema).map(
      (name) => `${name} is an interface, where a guard has no effect.`,
    ),
    ...guards.flatMap((guard) =>
      [
        ...guard.cans.flatMap((can) => canProblems(schema, model, guard, can)),
        ...fieldProblems(guard),
        ...(guard.type === schema.getMutationType() ? mutationProblems(guard) : []),
      ].map((problem) => `${guard.coordinate} ${problem}.`),
    ),
    ...model.rows
      .filter(({ permission }) => !used.has(permission))
      .map(({ label }) => `The row ${label} guards nothing.`),
  ]);
  return guards;
}

function throwAny(problems: string[]): void {
  if (problems.length > 0) throw new GuardError(problems.join(' '));
}

function enumProblems(schema: GraphQLSchema, model: Model): string[] {
  const type = schema.getType('Permission');
  if (!schema.getDirective('can') || !isEnumType(type))
    return ['The schema lacks @can. Put directivesOf(model) among its type definitions.'];
  return type
    .getValues()
    .filter(({ name }) => !model.rows.some(({ permission }) => permission === name))
    .map(({ name }) => `Permission.${name} is no row of the model.`);
}

function guardedInterfaces(schema: GraphQLSchema): string[] {
  return Object.values(schema.getTypeMap())
    .filter(isInterfaceType)
    .flatMap((type) =>
      Object.values(type.getFields())
        .filter(({ astNode }) =>
          ['can', 'public'].some((name) => directivesOn(schema, name, [astNode]).length > 0),
        )
        .map((field) => `${type.name}.${field.name}: ${type.name}`),
    );
}

function fieldProblems(guard: FieldGuard): string[] {
  const { cans, ownCans, publicReason, field, isRoot } = guard;
  const problems = [];
  if (publicReason === undefined && cans.length === 0)
    problems.push('has neither @can nor @public');
  if (publicReason !== undefined && cans.length > 0) problems.push('has both @can and @public');
  if (publicReason?.trim() === '') problems.push('is public without a reason');
  if (isNonNullType(field.type) && ((isRoot && cans.length > 0) || ownCans.length > 0)) {
    problems.push('is non-null, so a denial would erase its neighbours');
  }
  if (cans.length > 0 && cans.every((can) => isOptional(guard, can))) {
    problems.push('has only guards that a request can leave out');
  }
  return problems;
}

/** An `each` looks only at what comes back, and by then a mutation has run. */
function mutationProblems(guard: FieldGuard): string[] {
  const asksFirst = (can: Can) =>
    can.each
      ? can.group !== undefined && argumentAt(guard, can.group)?.isRequired
      : !isOptional(guard, can);
  const restsOnEach = guard.cans.some((can) => can.each) && !guard.cans.some(asksFirst);
  return restsOnEach ? ['has only `each`, which lets anyone run it'] : [];
}

function canProblems(schema: GraphQLSchema, model: Model, guard: FieldGuard, can: Can): string[] {
  const problems = [can.id, can.group, can.condition?.argument].flatMap((path) =>
    path === undefined || argumentAt(guard, path) ? [] : `has no argument "${path}"`,
  );
  if (can.when !== undefined && !can.condition)
    problems.push(`has the condition ${can.when}, which the model lacks`);
  if (can.id !== undefined && !hasIds(schema, model, can.type))
    problems.push(`names the type ${can.type}, which has no ids`);
  if (can.id !== undefined && argumentAt(guard, can.id)?.isLeaf === false)
    problems.push(`names the argument "${can.id}", which holds no id`);
  if (can.self && (can.each || can.ownerProperty === undefined))
    problems.push('has `self`, which needs one object that has an owner');
  // The rule lets everyone pass an `each`, and leaves the choice of objects to the resolver.
  if (can.each && (can.id !== undefined || isLeafType(getNamedType(guard.field.type)))) {
    problems.push('has `each`, which checks no id and guards only the objects that a field gives');
  }
  return [...problems, ...subjectProblems(model, guard, can)];
}

/** Whether the row would be asked of the kind of object that it is about. */
function subjectProblems(model: Model, guard: FieldGuard, can: Can): string[] {
  const { toward, resource, label, namesGroup } = can.row;
  const name = groupArgumentOf(model) ?? 'group';
  const group = can.group === undefined ? undefined : argumentAt(guard, can.group);
  const needsGroup = !can.each && toward !== null && (toward !== resource || namesGroup);
  const takesGroup = needsGroup || (can.each === true && model.liesInGroup(resource));
  const problems = [];
  if (needsGroup && !group?.isRequired)
    problems.push(`asks ${label} without a required ${name} argument`);
  else if (group && (!takesGroup || group.isList))
    problems.push(`asks ${label} with a ${name} argument that would go unchecked`);

  if (can.each && (toward !== resource || namesGroup))
    problems.push(`has \`each\` with ${label}, which is not asked of one object alone`);
  const given = getNamedType(guard.field.type).name;
  if (can.each && model.knows(given) && governorOf(model, given) !== resource)
    problems.push(`asks ${label} of each ${given}`);
  if (can.each || toward !== resource) return problems;
  const objectType = can.id === undefined ? guard.type.name : can.type;
  const hasObject =
    can.self === 'TARGET'
      ? can.ownerProperty === 'id'
      : governorOf(model, objectType) === resource && (can.id !== undefined || !guard.isRoot);
  return hasObject ? problems : [...problems, `asks ${label} of a ${objectType}`];
}

function hasIds(schema: GraphQLSchema, model: Model, name: string): boolean {
  const type = schema.getType(name);
  return model.resources.includes(name) || (isObjectType(type) && 'id' in type.getFields());
}

function isOptional(guard: FieldGuard, can: Can): boolean {
  if (can.when !== undefined && !can.condition?.isExhaustive) return true;
  return can.id !== undefined && argumentAt(guard, can.id)?.isRequired === false;
}

function argumentAt({ field }: FieldGuard, path: string) {
  let choices: readonly (GraphQLArgument | GraphQLInputField)[] = field.args;
  let [isNonNull, isList] = [true, false];
  for (const name of path.split('.')) {
    const found = choices.find((choice) => choice.name === name);
    if (!found) return undefined;
    isNonNull &&= isNonNullType(found.type);
    isList ||= isListType(getNullableType(found.type));
    const type = getNamedType(found.type);
    choices = isInputObjectType(type) ? Object.values(type.getFields()) : [];
  }
  // An empty list names nothing to check.
  return { isRequired: isNonNull && !isList, isList, isLeaf: choices.length === 0 };
}
