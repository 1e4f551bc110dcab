import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { ApiError, type Context } from '../context';
import { createRunner } from './compiled';
import type { MeasuredDocument } from './documents';
import { asBadInput, asRequestError, maskErrors } from './errors';
import { fewErrors, withinSize } from './limits/answer';
import { checkArguments } from './limits/arguments';
import { checkCost } from './limits/cost';
import { checkIntrospection } from './limits/introspection';
import { fragmentsOf, type Operation } from './limits/selections';

/** A request as it was read and measured, once. */
export interface Admitted {
  measured: MeasuredDocument;
  operationName: string | undefined;
  variables: Record<string, unknown> | undefined;
  context: Context;
}

/** What follows validation: the variables, the cost, the run, and what the client may hear of it. */
export function createExecutor(
  schema: GraphQLSchema,
): (request: Admitted) => Promise<ExecutionResult> {
  const run = createRunner(schema);
  return async (request) => {
    const { measured, variables, context } = request;
    const { settings } = context.services;
    const checked = checkOperation(schema, request);
    if (Array.isArray(checked)) return withinSize({ errors: checked }, false, settings);

    const { operation } = checked;
    const isMutation = operation.operation === OperationTypeNode.MUTATION;
    const exhausted = isMutation ? undefined : context.request.budget?.whenExhausted();
    const running = run({ measured, operation, variables, context });
    const result = await (exhausted ? Promise.race([running, exhausted]) : running);
    if (result instanceof ApiError) return { data: null, errors: [result] };
    const { data, errors } = result;
    const told = errors
      ? { data, errors: maskErrors(fewErrors(errors, settings), context) }
      : result;
    return withinSize(told, isMutation, settings);
  };
}

/** The operation to run, or why it is refused before any resolver. */
function checkOperation(
  schema: GraphQLSchema,
  { measured, operationName, variables = {}, context }: Admitted,
): Operation | GraphQLError[] {
  const { document, usesIntrospection } = measured;
  const { settings } = context.services;
  const operation = getOperationAST(document, operationName);
  if (!operation)
    return [new GraphQLError('operationName must name one of the operations in the document.')];
  if (operation.operation === OperationTypeNode.SUBSCRIPTION)
    return [
      asRequestError(new GraphQLError('There are no subscriptions.'), 'GRAPHQL_VALIDATION_FAILED'),
    ];

  const definitions = operation.variableDefinitions ?? [];
  const values = getVariableValues(schema, definitions, variables, { maxErrors: 10 });
  if (values.errors) return values.errors.map(asBadInput);
  const checked = {
    schema,
    operation,
    fragments: fragmentsOf(document),
    variables: values.coerced,
  };
  try {
    checkArguments(checked, settings);
    checkCost(checked, settings);
    if (usesIntrospection) checkIntrospection(checked, settings);
    return checked;
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    return [error instanceof ApiError ? error : asBadInput(error)];
  }
}
