import { createSourceEventStream, execute, GraphQLError, type ExecutionResult } from 'graphql';
import { ApiError } from '../../platform';
import { maskErrors } from '../errors';
import type { Admitted } from '../admission';
import { answerOf } from '../limits/answer';
import type { Framing } from './framing';
import type { Stream } from './stream';
import type { Streams } from './streams';

/** Starts a subscription that is within the limits. Gives its stream, or why it is refused. */
export async function subscribe(
  args: Admitted['args'],
  streams: Streams,
  framing: Framing,
): Promise<Stream | readonly GraphQLError[]> {
  const context = args.contextValue;
  const opened: { stream?: Stream } = {};
  context.request.listen = async (isWanted) =>
    (opened.stream = await streams.open(context, framing, isWanted)).changes();
  const events = await createSourceEventStream(args);
  const { stream } = opened;
  if (!stream || !(Symbol.asyncIterator in events)) {
    stream?.body.destroy();
    return maskErrors((events as ExecutionResult).errors ?? [], context);
  }

  async function pump(): Promise<void> {
    for await (const rootValue of events as AsyncIterable<unknown>) {
      await stream?.send(await answerOf(await execute({ ...args, rootValue }), false, context));
      // Nothing that was loaded for this event is of use to the next.
      context.actAs(null);
    }
  }
  pump().then(
    () => stream.end(),
    (error: unknown) => {
      if (error instanceof ApiError) {
        stream.end(error);
        return;
      }
      context.services.logFault(error, context.request.id);
      stream.interrupt();
    },
  );
  return stream;
}
