import {
  BREAK,
  execute,
  OperationTypeNode,
  visit,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { compileQuery, isCompiledQuery, type CompiledQuery } from 'graphql-jit';
import { LRUCache } from 'lru-cache';
import { ApiError, type Context } from '../context';
import type { MeasuredDocument } from './documents';
import { collect, fragmentsOf } from './limits/selections';

export interface Run {
  measured: MeasuredDocument;
  operation: OperationDefinitionNode;
  variables: Record<string, unknown> | undefined;
  context: Context;
}

// Compiling costs as much as many runs, so a document has to come back first.
const RUNS_BEFORE_COMPILING = 3;
const MAX_FIELDS = 300;
const MAX_FIELDS_KEPT = 3000;

/** Runs a query that keeps coming as code from graphql-jit, and all else with graphql-js. */
export function createRunner(schema: GraphQLSchema): (run: Run) => Promise<ExecutionResult> {
  const runs = new WeakMap<OperationDefinitionNode, number>();
  const compiled = new LRUCache<OperationDefinitionNode, CompiledQuery>({
    maxSize: MAX_FIELDS_KEPT,
  });

  function compiledFor({
    measured: { document, isLong },
    operation,
  }: Run): CompiledQuery | undefined {
    const known = compiled.get(operation);
    if (known || operation.operation !== OperationTypeNode.QUERY) return known;
    const count = (runs.get(operation) ?? 0) + 1;
    runs.set(operation, count);
    if (count !== RUNS_BEFORE_COMPILING || isLong || !isPlain(document)) return undefined;
    const fields = fieldsIn(document, operation);
    const query =
      fields <= MAX_FIELDS ? compileQuery(schema, document, operation.name?.value) : undefined;
    if (!query || !isCompiledQuery(query)) return undefined;
    runs.delete(operation);
    compiled.set(operation, query, { size: Math.max(fields, 20) });
    return query;
  }

  return async (run) => {
    const { measured, operation, variables, context } = run;
    const result = await compiledFor(run)?.query(undefined, context, variables ?? {});
    if (result && !erasedAParent(result)) return result;
    context.request.budget?.forgetAnswer();
    return execute({
      schema,
      document: measured.document,
      operationName: operation.name?.value,
      variableValues: variables,
      contextValue: context,
    });
  };
}

/** Leaves out what graphql-jit treats in its own way: directives, introspection, special names. */
function isPlain(document: DocumentNode): boolean {
  let plain = true;
  const refuse = () => {
    plain = false;
    return BREAK;
  };
  visit(document, {
    Directive: refuse,
    Name: ({ value }) =>
      (value.startsWith('__') && value !== '__typename') || value in Object.prototype
        ? refuse()
        : undefined,
  });
  return plain;
}

function fieldsIn(document: DocumentNode, operation: OperationDefinitionNode): number {
  const fragments = fragmentsOf(document);
  const count = (sets: Parameters<typeof collect>[0]): number =>
    [...collect(sets, fragments).groups.values()].reduce(
      (sum, group) => sum + 1 + count(group.map((node) => node.selectionSet)),
      0,
    );
  return count([operation.selectionSet]);
}

/**
 * Where a refusal nulls the object around it, graphql-jit reports each field and graphql-js the
 * first. A query changes nothing, so it is run again for the usual answer. A fault is not.
 */
function erasedAParent({ data, errors = [] }: ExecutionResult): boolean {
  const parentOf = (path: readonly (string | number)[]) =>
    path
      .slice(0, -1)
      .reduce<unknown>(
        (outer, key) => (outer as Record<string | number, unknown> | null)?.[key] ?? null,
        data,
      );
  const isRefusal = ({ originalError }: { originalError?: Error }) =>
    originalError instanceof ApiError;
  return (
    errors.length > 0 &&
    errors.every(isRefusal) &&
    errors.some(({ path = [] }) => parentOf(path) === null)
  );
}
