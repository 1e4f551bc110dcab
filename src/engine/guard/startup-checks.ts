import {
  getNamedType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isNonNullType,
  isObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Model } from '../policy/model';
import { argumentAt } from './arguments';
import { readGuards, type Can, type FieldGuard } from './directives';
import { isOptional, restsOnEach } from './gaps';
import { GuardError } from './guard-error';
import { groupArgumentOf } from './sdl';
import { canHold, governorOf, isList, itemsFieldOf } from './shapes';
import { directivesOn, type Annotated } from './written';

/** Throws with every place at which a field could be reached without its check. */
export function checkedGuards(
  schema: GraphQLSchema,
  model: Model,
  filtersWrappers: boolean,
): FieldGuard[] {
  throwAny(enumProblems(schema, model));
  const guards = readGuards(schema, model);
  const used = new Set(guards.flatMap(({ cans }) => cans.map((can) => can.permission)));
  if (used.size === 0 && !schema.getDirective('can'))
    throwAny(['The schema lacks @can. Put directivesOf(model) among its type definitions.']);
  throwAny([
    ...misplacedGuards(schema),
    ...guards.flatMap((guard) =>
      [
        ...guard.cans.flatMap((can) => canProblems(schema, model, guard, can)),
        ...fieldProblems(schema, guard),
        ...(filtersWrappers ? [] : unreachedProblems(schema, model, guard)),
        ...mutationProblems(guard),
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
  const argument = schema.getDirective('can')?.args.find(({ name }) => name === 'permission');
  const type = getNamedType(argument?.type);
  if (!type || type.name === 'String') return [];
  const problems = isEnumType(type)
    ? type
        .getValues()
        .filter(({ name }) => !model.rows.some(({ permission }) => permission === name))
        .map(({ name }) => `${type.name}.${name} is no row of the model.`)
    : [`${type.name} is not the enum that @can needs.`];
  const fix = `If ${type.name} is your own type, rename ours: directivesOf(model, { Permission: 'Right' }).`;
  return problems.length > 0 ? [...problems, fix] : [];
}

/** SDL allows a guard on an interface's field, and a schema built in code allows one anywhere. */
function misplacedGuards(schema: GraphQLSchema): string[] {
  const at = (place: string, holder: Annotated) =>
    ['can', 'public'].some((name) => directivesOn(schema, name, holder).length > 0)
      ? [`${place}, where a guard has no effect.`]
      : [];
  const inTypes = Object.values(schema.getTypeMap()).flatMap((type) => {
    const { name } = type;
    const fields =
      isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
    const inputs = isInputObjectType(type) ? Object.values(type.getFields()) : [];
    return [
      ...(isObjectType(type) ? [] : at(`${name} is no object type`, type)),
      ...[...inputs, ...(isEnumType(type) ? type.getValues() : [])].flatMap((input) =>
        at(`${name}.${input.name} is an input`, input),
      ),
      ...fields.flatMap((field) => [
        ...(isObjectType(type) ? [] : at(`${name}.${field.name}: ${name} is an interface`, field)),
        ...field.args.flatMap((it) => at(`${name}.${field.name}(${it.name}:) is an argument`, it)),
      ]),
    ];
  });
  return [...at('The schema itself has a guard', schema), ...inTypes];
}

function fieldProblems(schema: GraphQLSchema, guard: FieldGuard): string[] {
  const { cans, ownCans, publicReason, field, isRoot } = guard;
  const problems = [];
  if (publicReason === undefined && cans.length === 0)
    problems.push('has neither @can nor @public');
  if (publicReason !== undefined && cans.length > 0) problems.push('has both @can and @public');
  // graphql-middleware would guard its `subscribe` in place of its `resolve`.
  if (field.subscribe && guard.type !== schema.getSubscriptionType())
    problems.push('has `subscribe`, but is no subscription');
  if (publicReason?.trim() === '') problems.push('is public without a reason');
  // `each` denies by shortening a list, and a federation library decides its own fields' types.
  const isShortened =
    (isList(field.type) || itemsFieldOf(field.type) !== undefined) &&
    ownCans.length > 0 &&
    ownCans.every((can) => can.each);
  const mayBeNonNull = guard.isFederation || (isShortened && !(isRoot && guard.isUnderMutation));
  if (isNonNullType(field.type) && (isRoot ? cans : ownCans).length > 0 && !mayBeNonNull) {
    problems.push('is non-null, so a denial would erase its neighbours');
  }
  if (cans.length > 0 && cans.every((can) => isOptional(guard, can))) {
    problems.push('has only guards that a request can leave out');
  }
  return problems;
}

/** A payload's plain property runs nothing. Any other field there may be a mutation in a namespace. */
function mutationProblems(guard: FieldGuard): string[] {
  const { isUnderMutation, isRoot, field } = guard;
  const mayWrite = isUnderMutation && (isRoot || field.args.length > 0 || field.resolve);
  return mayWrite && restsOnEach(guard) ? ['has only `each`, which lets anyone run it'] : [];
}

function unreachedProblems(schema: GraphQLSchema, model: Model, guard: FieldGuard): string[] {
  return guard.cans
    .filter(({ each, row }) => each && !canHold(schema, model, guard.field.type, row.resource))
    .map(({ row }) => `has \`each\` with ${row.label}, but gives no ${row.resource} to check`);
}

function canProblems(schema: GraphQLSchema, model: Model, guard: FieldGuard, can: Can): string[] {
  const problems = [can.id, can.group, can.condition?.argument].flatMap((path) =>
    path === undefined || argumentAt(guard.field, path) ? [] : `has no argument "${path}"`,
  );
  if (can.when !== undefined && !can.condition)
    problems.push(`has the condition ${can.when}, which the model lacks`);
  if (can.id !== undefined && !hasIds(schema, model, can.type))
    problems.push(`names the type ${can.type}, which has no ids`);
  if (can.id !== undefined && argumentAt(guard.field, can.id)?.isLeaf === false)
    problems.push(`names the argument "${can.id}", which holds no id`);
  if (can.condition?.isExhaustive && argumentAt(guard.field, can.condition.argument)?.isInList)
    problems.push('has an exhaustive condition inside a list, where one item could escape it');
  if (can.self === 'TARGET' && can.id !== undefined)
    problems.push(`has \`self: TARGET\`, so "${can.id}" would go unchecked`);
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
  const group = can.group === undefined ? undefined : argumentAt(guard.field, can.group);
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
