import type { ExecutionResult } from 'graphql';

/** How the results of one stream are written. */
export interface Framing {
  contentType: string;
  opening: string;
  heartbeat: string;
  result(json: string): string;
  /** With errors, the stream has ended for a reason that trying again would not mend. */
  end(errors?: ExecutionResult['errors']): string;
  /** For a stream that another server, or a later try, can take up. */
  interruption: string;
}

const event = (name: string, data: string) => `event: ${name}\ndata: ${data}\n\n`;

/** GraphQL over Server-Sent Events, with a connection for each operation. */
export const SSE: Framing = {
  contentType: 'text/event-stream; charset=utf-8',
  opening: ':\n\n',
  heartbeat: ':\n\n',
  result: (json) => event('next', json),
  end: (errors) =>
    (errors ? event('next', JSON.stringify({ errors })) : '') + event('complete', ''),
  // Its clients connect again after an end without `complete`.
  interruption: '',
};

// A part ends with the next boundary, since a client reads it only when that has come.
const part = (json: string) => `\r\ncontent-type: application/json\r\n\r\n${json}\r\n--graphql`;
const lastPart = (errors: unknown) =>
  `${errors ? part(JSON.stringify({ payload: null, errors })) : ''}--\r\n`;

/** Apollo's multipart protocol. */
const MULTIPART: Framing = {
  contentType: 'multipart/mixed; boundary="graphql"; subscriptionSpec="1.0"',
  opening: `\r\n--graphql${part('{}')}`,
  heartbeat: part('{}'),
  result: (json) => part(`{"payload":${json}}`),
  end: lastPart,
  interruption: lastPart([
    {
      message: 'The stream was interrupted. Subscribe again, and fetch again.',
      extensions: { code: 'STREAM_INTERRUPTED' },
    },
  ]),
};

export function framingFor(accept = ''): Framing | undefined {
  if (/multipart\/mixed[^,]*subscriptionSpec="?1\.0/i.test(accept)) return MULTIPART;
  return /text\/event-stream/i.test(accept) ? SSE : undefined;
}
