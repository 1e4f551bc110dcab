import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  OperationTypeNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import type { Context } from '../access';
import { ApiError } from '../platform';
import type { MeasuredDocument } from './documents';
import { asBadInput, asRequestError } from './errors';
import { createRunner } from './execution';
import { toldOf, withinSize } from './limits/answer';
import { checkArguments } from './limits/arguments';
import { checkCost } from './limits/cost';
import { checkIntrospection } from './limits/introspection';
import { fragmentsOf, type Operation } from './limits/selections';
import type { Framing } from './streams/framing';
import { Stream } from './streams/stream';
import type { Streams } from './streams/streams';
import { subscribe } from './streams/subscribe';

/** A request as it was read and measured, once. */
export interface Admitted {
  measured: MeasuredDocument;
  operationName: string | undefined;
  variables: Record<string, unknown> | undefined;
  context: Context;
}

/** The framing that the client takes, if any, and then the stream that is its answer. */
export interface Streaming {
  framing: Framing | undefined;
  stream?: Stream;
}

const notAStream = () =>
  asRequestError(
    new GraphQLError('A subscription needs "Accept: text/event-stream".'),
    'BAD_REQUEST',
  );

const noSuchOperation = () =>
  asRequestError(
    new GraphQLError('operationName must name one of the operations in the document.'),
    'OPERATION_RESOLUTION_FAILURE',
  );

/** What follows validation: the variables, the cost, the run, and what the client may hear of it. */
export function createExecutor(
  schema: GraphQLSchema,
  streams: Streams,
): (request: Admitted, call: Streaming) => Promise<ExecutionResult> {
  const run = createRunner();
  return async (request, call) => {
    const { context } = request;
    const { settings } = context.services;
    const checked = checkOperation(schema, request);
    if (Array.isArray(checked)) return withinSize({ errors: checked }, false, settings);

    const { operation } = checked;
    if (operation.operation === OperationTypeNode.SUBSCRIPTION) {
      const started = call.framing
        ? await subscribe(schema, streams, request, call.framing)
        : [notAStream()];
      if (!(started instanceof Stream)) return { errors: started };
      call.stream = started;
      return { data: null };
    }
    const isMutation = operation.operation === OperationTypeNode.MUTATION;
    const exhausted = isMutation ? undefined : context.request.budget?.whenExhausted();
    const running = run(checked, request);
    const result = await (exhausted ? Promise.race([running, exhausted]) : running);
    if (result instanceof ApiError) return { data: null, errors: [result] };
    return toldOf(result, isMutation, context);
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
  if (!operation) return [noSuchOperation()];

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
