import { createTransport } from '@graphiql/toolkit';
import { fetchSignedIn, storedToken } from '../src/api/token';

/** An `Authorization` header typed into GraphiQL wins over the console's sign-in. */
const fetchAsChosen: typeof fetch = async (url, request) => {
  if (new Headers(request?.headers).has('authorization') || !storedToken())
    return fetch(url, request);
  const response = await fetchSignedIn(url, request);
  // A sign-in that has ended must not stand in the way of introspection or `login`.
  return response.status === 401 ? fetch(url, request) : response;
};

export const transport = createTransport({
  url: '/graphql',
  fetch: fetchAsChosen,
  enableIncrementalDelivery: false,
  supportedMethods: ['POST'],
});
