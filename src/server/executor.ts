import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  parse,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { ApiError, type Context } from '../context';
import { createRunner } from './compiled';
import { asBadInput, maskErrors } from './errors';
import { checkCost } from './limits/cost';
import { hasMoreLines } from './limits/shape';

export interface ValidRequest {
  document: DocumentNode;
  operationName: string | undefined;
  variables: Record<string, unknown> | undefined;
  context: Context;
}

// graphql-js scans the source for the line of each error, and a list can have thousands of them.
const MAX_SOURCE_WITH_LOCATIONS = 20_000;
const MAX_LINES_WITH_LOCATIONS = 500;

/** What follows validation: the variables, the cost, the run, and what the client may hear of it. */
export function createExecutor(
  schema: GraphQLSchema,
): (request: ValidRequest) => Promise<ExecutionResult> {
  const run = createRunner(schema);
  return async ({ operationName, variables, context, ...request }) => {
    const source = request.document.loc?.source.body ?? '';
    const document =
      source.length > MAX_SOURCE_WITH_LOCATIONS || hasMoreLines(source, MAX_LINES_WITH_LOCATIONS)
        ? parse(source, { noLocation: true })
        : request.document;
    const operation = getOperationAST(document, operationName);
    if (!operation)
      return {
        errors: [
          new GraphQLError('operationName must name one of the operations in the document.'),
        ],
      };
    if (operation.operation === OperationTypeNode.SUBSCRIPTION) {
      return {
        errors: [
          new GraphQLError('There are no subscriptions.', {
            extensions: { code: 'GRAPHQL_VALIDATION_FAILED' },
          }),
        ],
      };
    }

    const values = getVariableValues(schema, operation.variableDefinitions ?? [], variables ?? {}, {
      maxErrors: 10,
    });
    if (values.errors) return { errors: values.errors.map(asBadInput) };
    try {
      checkCost(
        { schema, document, operation, variables: values.coerced },
        context.services.settings,
      );
    } catch (error) {
      if (error instanceof ApiError) return { errors: [error] };
      throw error;
    }
    const result = await run({ document, operation, variables, context });
    return result.errors
      ? { data: result.data, errors: maskErrors(result.errors, context) }
      : result;
  };
}
