import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isListType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';
import { tableOfType } from '../db';
import { ROW, ROWS, type Resource } from '../policy';
import { directivesOn, namedType, type Can, type FieldGuard } from './directives';

export class GuardError extends Error {}

/** Types without rows of their own, whose objects are read with their governor's facts. */
const GOVERNED_BY: Record<string, Resource> = {
  Execution: 'Pipeline',
  Delivery: 'NotificationReceiver',
  CaseSnapshot: 'Case',
};

/** Throws with every place at which a field could be reached without its check. */
export function checkGuards(schema: GraphQLSchema, guards: FieldGuard[]): void {
  const problems = [
    ...(schema.getSubscriptionType()
      ? ['There is a Subscription type, which shield cannot guard.']
      : []),
    ...guardedInterfaces(schema).map(
      (name) => `${name} is an interface, where a guard has no effect.`,
    ),
    ...guards.flatMap((guard) =>
      fieldProblems(guard).map((problem) => `${guard.coordinate} ${problem}.`),
    ),
    ...ROWS.filter(
      ({ permission }) =>
        !guards.some(({ cans }) => cans.some((can) => can.permission === permission)),
    ).map(({ label }) => `The row ${label} guards nothing.`),
  ];
  if (problems.length > 0) throw new GuardError(problems.join(' '));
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
  const problems = cans.flatMap((can) => canProblems(guard, can));
  if (publicReason === undefined && cans.length === 0)
    problems.push('has neither @can nor @public');
  if (publicReason !== undefined && cans.length > 0) problems.push('has both @can and @public');
  if (publicReason?.trim() === '') problems.push('is public without a reason');
  if (isNonNullType(field.type) && (isRoot || ownCans.length > 0)) {
    problems.push('is non-null, so a denial would erase its neighbours');
  }
  if (cans.length > 0 && cans.every((can) => isOptional(guard, can))) {
    problems.push('has only guards that a request can leave out');
  }
  return problems;
}

function canProblems(guard: FieldGuard, can: Can): string[] {
  const { toward, resource, label, namesWorkspace } = ROW[can.permission];
  const problems = [can.id, can.workspace, can.when && CONDITION_ARGUMENTS[can.when]].flatMap(
    (path) => (path === undefined || argumentAt(guard, path) ? [] : `has no argument "${path}"`),
  );
  if (can.id !== undefined && !tableOfType(namedType(can))) {
    problems.push(`names the type ${namedType(can)}, which has no ids`);
  }
  // The rule lets everyone pass an `each`, and leaves the choice of objects to the resolver.
  if (can.each && (can.id !== undefined || isLeafType(getNamedType(guard.field.type)))) {
    problems.push('has `each`, which checks no id and guards only the objects that a field gives');
  }
  if (can.each || toward === 'Tenant') return problems;

  const isInContainer = toward !== resource;
  const workspace = can.workspace === undefined ? undefined : argumentAt(guard, can.workspace);
  if ((isInContainer || namesWorkspace) && !workspace?.isRequired) {
    problems.push(`asks ${label} without a required workspace argument`);
  }
  const objectType = can.id === undefined ? guard.type.name : namedType(can);
  const hasObject =
    can.self === 'TARGET'
      ? resource === 'User'
      : (GOVERNED_BY[objectType] ?? objectType) === resource;
  if (!isInContainer && !hasObject) problems.push(`asks ${label} of a ${objectType}`);
  return problems;
}

const CONDITION_ARGUMENTS = {
  ID_IS_OF_TYPE: 'id',
  INACTIVE_USERS_ASKED: 'status',
  ANOTHER_USER_ASKED: 'userId',
};

function isOptional(guard: FieldGuard, can: Can): boolean {
  if (can.when !== undefined && can.when !== 'ID_IS_OF_TYPE') return true;
  return can.id !== undefined && argumentAt(guard, can.id)?.isRequired === false;
}

function argumentAt({ field }: FieldGuard, path: string): { isRequired: boolean } | undefined {
  let choices: readonly (GraphQLArgument | GraphQLInputField)[] = field.args;
  let isRequired = true;
  for (const name of path.split('.')) {
    const found = choices.find((choice) => choice.name === name);
    if (!found) return undefined;
    // An empty list names nothing to check.
    isRequired &&= isNonNullType(found.type) && !isListType(getNullableType(found.type));
    const type = getNamedType(found.type);
    choices = isInputObjectType(type) ? Object.values(type.getFields()) : [];
  }
  return { isRequired };
}
