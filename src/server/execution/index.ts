import { execute, GraphQLError, type ExecutionResult } from 'graphql';
import type { Admitted } from '../executor';
import type { Operation } from '../limits/selections';
import { createPlanner, type Plan } from './plan';
import { Run } from './run';

type Runner = (operation: Operation, request: Admitted) => Promise<ExecutionResult>;

/** Runs a query or mutation from its plan. What has none is left to graphql-js. */
export function createRunner(): Runner {
  const planner = createPlanner();

  function planFor(operation: Operation, source: string): Plan | undefined {
    try {
      return planner(operation, source);
    } catch (error) {
      // Such as null for the `if` of @skip, which is an error only if a row gets that far.
      if (error instanceof GraphQLError) return undefined;
      throw error;
    }
  }

  return async (operation, { measured, operationName, variables, context }) => {
    const plan = measured.usesIntrospection ? undefined : planFor(operation, measured.source);
    if (plan) return new Run(operation, plan, context).result();
    return execute({
      schema: operation.schema,
      document: measured.document,
      operationName,
      variableValues: variables,
      contextValue: context,
    });
  };
}
