import { createTransport, type Transport } from '@graphiql/toolkit';
import { createClient } from 'graphql-sse';
import { GRAPHQL_URL as url } from '../src/root';
import { fetchSignedIn, storedToken } from '../src/api/token';

/** An `Authorization` header typed into GraphiQL wins over the console's sign-in. */
const fetchAsChosen: typeof fetch = async (url, request) => {
  if (new Headers(request?.headers).has('authorization') || !storedToken())
    return fetch(url, request);
  const response = await fetchSignedIn(url, request);
  // A sign-in that has ended must not stand in the way of introspection or `login`.
  return response.status === 401 ? fetch(url, request) : response;
};

const transportWith = (headers?: Record<string, string>) =>
  createTransport({
    url,
    fetch: fetchAsChosen,
    subscriptionClient: createClient({ url, headers, fetchFn: fetchAsChosen }),
    enableIncrementalDelivery: false,
    supportedMethods: ['POST'],
  });

// GraphiQL gives a subscription's client no headers, so each request gets a client that has them.
export const transport: Transport = {
  ...transportWith(),
  send: (request) => transportWith(request.headers).send(request),
};
