import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import { Kind, visit, type DocumentNode } from 'graphql';
import { graphql } from '../generated';
import type { DryRunMutation } from '../generated/graphql';
import { client, mutate } from './client';

export type Effect = NonNullable<DryRunMutation['effects']>[number];

/** A mutation with its variables, not yet sent, so that its preview cannot differ from it. */
export interface Change<Data = unknown> {
  make(): Promise<Data>;
  preview(): Promise<Effect[]>;
}

export function change<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: NoInfer<Variables>,
): Change<Data> {
  return {
    make: () => mutate(mutation, variables),
    async preview() {
      const { data } = await client.mutate({
        mutation: asDryRun(mutation),
        variables,
        fetchPolicy: 'no-cache',
      });
      return (data as DryRunMutation).effects ?? [];
    },
  };
}

const DryRun = graphql(`
  mutation DryRun @dryRun {
    effects {
      kind
      count
      names
    }
  }
`);
const [ADDED] = DryRun.definitions;

function asDryRun(mutation: DocumentNode): DocumentNode {
  if (ADDED?.kind !== Kind.OPERATION_DEFINITION) throw new Error('A dry run is an operation.');
  return visit(mutation, {
    OperationDefinition: (operation) => ({
      ...operation,
      name: { kind: Kind.NAME, value: `Preview${operation.name?.value ?? ''}` },
      directives: ADDED.directives,
      selectionSet: {
        ...operation.selectionSet,
        selections: [...operation.selectionSet.selections, ...ADDED.selectionSet.selections],
      },
    }),
  });
}
