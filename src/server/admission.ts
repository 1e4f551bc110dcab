import {
  getOperationAST,
  GraphQLError,
  type ExecutionArgs,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { noteActivity, readCaller, type Context } from '../access';
import { ApiError, Budget, hashToken, unauthenticated, type Settings } from '../platform';
import { createDocumentReader, type MeasuredDocument } from './documents';
import { asRequestError } from './errors';
import { checkVariables } from './limits/variables';
import { PersistedQueries } from './persisted-queries';

/** What a client sent, of whatever types. */
export interface Sent {
  query?: unknown;
  operationName?: unknown;
  variables?: unknown;
  extensions?: unknown;
}

/** A request as it was read and measured, once. */
export interface Admitted {
  measured: MeasuredDocument;
  /** Null if `operationName` does not single one out. */
  operation: OperationDefinitionNode | null;
  args: ExecutionArgs & { contextValue: Context };
}

/**
 * Gives the one way in: it measures a request and finds its caller. The limits come first, so that
 * a refusal costs no statement. The answer is null for a request that names no document.
 */
export function createAdmission(schema: GraphQLSchema, settings: Settings) {
  const readDocument = createDocumentReader(schema, settings);
  const persisted = new PersistedQueries();

  function measure(query: unknown): MeasuredDocument | GraphQLError | null {
    try {
      return typeof query === 'string' && query !== '' ? readDocument(query) : null;
    } catch (error) {
      if (error instanceof ApiError || !(error instanceof GraphQLError)) throw error;
      return asRequestError(error, 'GRAPHQL_PARSE_FAILED');
    }
  }

  return async (
    context: Context,
    sent: Sent,
    authorization: string | undefined,
  ): Promise<Admitted | null> => {
    const { text, keep } = persisted.read(sent);
    const measured = measure(text);
    checkVariables(sent.variables, settings);
    context.request.budget = new Budget(settings);
    await authenticate(context, authorization);
    if (measured === null) return null;
    if (measured instanceof GraphQLError) throw measured;
    const needsToken = measured.usesIntrospection && settings.INTROSPECTION_NEEDS_TOKEN;
    if (needsToken && !context.caller?.principal.admitted) throw unauthenticated('NO_CALLER');
    keep?.();
    const { document } = measured;
    const operationName = typeof sent.operationName === 'string' ? sent.operationName : undefined;
    const variableValues = sent.variables as ExecutionArgs['variableValues'];
    return {
      measured,
      operation: getOperationAST(document, operationName) ?? null,
      args: { schema, document, operationName, variableValues, contextValue: context },
    };
  };
}

export async function authenticate(context: Context, header: string | undefined): Promise<Context> {
  if (header === undefined || header === '') return context;
  const token = /^Bearer\s+(\S+)$/i.exec(header)?.[1];
  if (token === undefined) throw unauthenticated('NO_CALLER');
  const tokenHash = hashToken(token);
  const caller = await readCaller(context.services, context.executor, tokenHash);
  if (!caller) throw unauthenticated('CALLER_GONE');
  await noteActivity(context, caller);
  context.request.bearer = { tokenHash, tenantId: caller.principal.tenantId };
  return context.actAs(caller);
}
