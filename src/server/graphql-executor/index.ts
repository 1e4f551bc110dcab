import {
  execute as executePlainly,
  getOperationAST,
  getVariableValues,
  GraphQLError,
  type ExecutionArgs,
  type ExecutionResult,
} from 'graphql';
import { fragmentsOf } from '../selections';
import { planFor } from './plan';
import { Run } from './run';

type Arguments = Pick<
  ExecutionArgs,
  'schema' | 'document' | 'operationName' | 'variableValues' | 'contextValue'
>;

/**
 * Answers as the `execute` of graphql-js does, from a plan that is kept for the next request.
 * What cannot be planned is left to graphql-js, which has the words for it.
 */
export async function execute(args: Arguments): Promise<ExecutionResult> {
  return runOf(args)?.result() ?? executePlainly(args);
}

function runOf({ schema, document, operationName, variableValues, contextValue }: Arguments) {
  const node = getOperationAST(document, operationName);
  if (!node) return null;
  const values = getVariableValues(schema, node.variableDefinitions ?? [], variableValues ?? {});
  if (values.errors) return null;
  const fragments = fragmentsOf(document);
  const operation = { schema, operation: node, fragments, variables: values.coerced };
  try {
    return new Run(operation, planFor(operation, document), contextValue);
  } catch (error) {
    // Such as null for the `if` of @skip, which is an error only if a row gets that far.
    if (error instanceof GraphQLError) return null;
    throw error;
  }
}
