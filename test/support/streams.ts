import { createClient } from 'graphql-sse';

/**
 * Follows a subscription with the graphql-sse client. It resolves once the server has answered, so
 * that every later change is heard. `ended` becomes 'complete', or the client's error.
 */
export function follow(url, token, query, variables = undefined, options = {}) {
  const stream = { results: [], ended: undefined };
  const client = createClient({
    url: `${url}/graphql`,
    headers: token ? { authorization: `Bearer ${token}` } : {},
    retryAttempts: 0,
    ...options,
  });
  return new Promise((resolve) => {
    const end = (how) => resolve(Object.assign(stream, { ended: how }));
    const sink = {
      next: (result) => stream.results.push(result),
      error: end,
      complete: () => end('complete'),
    };
    stream.close = client.subscribe({ query, variables }, sink, {
      connected: () => resolve(stream),
    });
  });
}

/** The value of the one field in each result. */
export const eventsOf = ({ results }) => results.map(({ data }) => data && Object.values(data)[0]);
