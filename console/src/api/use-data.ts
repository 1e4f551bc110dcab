import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { useQuery } from '@apollo/client/react';
import { problemsOf, type Problem } from './problems';

export interface Progress {
  loading: boolean;
  problems: Problem[];
}

/** Runs a query. The last answer stays on show while the next one loads. */
export function useData<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Progress & { data: Data | undefined } {
  const { data, previousData, loading, error } = useQuery(query, {
    variables,
    // A denied field is null beside its neighbours' values, which must not be thrown away.
    errorPolicy: 'all',
    // Rights can change at any moment, so no answer is reused.
    fetchPolicy: 'no-cache',
  });
  return { data: data ?? previousData, loading, problems: problemsOf(error) };
}
