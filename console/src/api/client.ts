import {
  ApolloClient,
  ApolloLink,
  HttpLink,
  InMemoryCache,
  type OperationVariables,
  type TypedDocumentNode,
} from '@apollo/client';
import { GRAPHQL_URL as uri } from '../root';
import { withRetryKey } from './retries';
import { fetchSignedIn } from './token';

declare module '@apollo/client' {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Apollo Client learns of its defaults only this way
  namespace ApolloClient.DeclareDefaultOptions {
    interface WatchQuery {
      errorPolicy: 'all';
    }
  }
}

/** The context of an operation that is sent without a token. A stale one would get it refused. */
export const ANONYMOUS = { anonymous: true };

export const client = new ApolloClient({
  link: ApolloLink.split(
    (operation) => operation.getContext().anonymous === true,
    new HttpLink({ uri }),
    new HttpLink({ uri, fetch: fetchSignedIn }),
  ),
  cache: new InMemoryCache(),
  // An answer that is under way may be from before the change that a new request should show.
  queryDeduplication: false,
  defaultOptions: {
    watchQuery: {
      // A denied field is null beside its neighbours' values, which must not be thrown away.
      errorPolicy: 'all',
      // Rights can change at any moment, so no answer is reused.
      fetchPolicy: 'no-cache',
    },
  },
});

/** Gives the mutation's data, or throws its errors. */
export async function mutate<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  context: Partial<typeof ANONYMOUS> = {},
): Promise<Data> {
  const { data } = await withRetryKey(mutation, variables, (headers) =>
    client.mutate({
      mutation,
      variables,
      context: { ...context, headers },
      fetchPolicy: 'no-cache',
    }),
  );
  return data;
}

/** One change of role can alter `permissions` anywhere on the page, so all of it is read again. */
export async function refreshPage(): Promise<void> {
  await Promise.allSettled(client.refetchQueries({ include: 'active' }).results);
}
