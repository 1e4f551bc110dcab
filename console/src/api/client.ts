import {
  ApolloClient,
  ApolloLink,
  HttpLink,
  InMemoryCache,
  type OperationVariables,
  type TypedDocumentNode,
} from '@apollo/client';
import { notify } from '../ui/notices';
import { fetchSignedIn, storedToken } from './token';

const uri = '/graphql';

const signedInLink = new HttpLink({
  uri,
  fetch: async (url, request) => {
    const response = await fetchSignedIn(url, request);
    if (response.status === 401 && !storedToken()) notify('Your sign-in has ended.');
    return response;
  },
});

export const client = new ApolloClient({
  // A stale token would get even a public mutation refused.
  link: ApolloLink.split(
    (operation) => operation.getContext().anonymous === true,
    new HttpLink({ uri }),
    signedInLink,
  ),
  cache: new InMemoryCache(),
});

/** Gives the mutation's data, or throws its errors. */
export async function mutate<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
  context: { anonymous?: boolean } = {},
): Promise<Data> {
  const { data } = await client.mutate({ mutation, variables, context, fetchPolicy: 'no-cache' });
  return data as Data;
}

/** One change of role can alter `permissions` anywhere on the page, so all of it is read again. */
export async function refreshPage(): Promise<void> {
  await Promise.allSettled(client.refetchQueries({ include: 'active' }).results);
}
