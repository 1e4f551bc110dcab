import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { CreateApiTokenMutationVariables } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field, Secret } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { ObjectLinks, Time } from '../../ui/values';
import { t } from '../../words';
import { ReplaceToken } from './replace-token';
import { LimitFields, limitsOf, TokenPermissions } from './token-limits';
import { ExpiryField, expiryOf, RevokeToken } from './token-parts';

const ApiTokens = graphql(`
  query ApiTokens($search: String, $after: String, $before: String, $last: Int) {
    apiTokens(search: $search, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        name
        createdAt
        expiresAt
        lastUsedAt
        permissions
        usedPermissions
        workspaceIds
        workspaces {
          id
          key
          name
        }
      }
    }
  }
`);

const CreateApiToken = graphql(`
  mutation CreateApiToken(
    $name: String!
    $expiresAt: DateTime
    $permissions: [Permission!]
    $workspaceIds: [ID!]
  ) {
    createApiToken(
      name: $name
      expiresAt: $expiresAt
      permissions: $permissions
      workspaceIds: $workspaceIds
    ) {
      token
    }
  }
`);

type Limits = Pick<CreateApiTokenMutationVariables, 'permissions' | 'workspaceIds'>;

export function ApiTokensSection() {
  const address = useListAddress('tokens.');
  const query = useQuery(ApiTokens, { variables: address.variables });
  const { permissionMatrix } = useViewer();
  const rows = permissionMatrix?.rows ?? [];
  const [secret, setSecret] = useState<string>();

  async function create(value: Values, limits: Limits = limitsOf(value, rows)) {
    const { createApiToken } = await mutate(CreateApiToken, {
      name: value('name'),
      expiresAt: expiryOf(value),
      ...limits,
    });
    setSecret(createApiToken?.token);
  }

  return (
    <Section
      title={t('API tokens')}
      lead={t(
        'For scripts. A token acts with the rights that you have at that moment, within its limits.',
      )}
      actions={
        <Action
          label={t('Create token')}
          title={t('Create an API token')}
          run={create}
          done={t('The token is ready.')}
        >
          <Field label={t('Name')} name="name" hint={t('What it is for.')} required />
          <LimitFields />
          <ExpiryField />
        </Action>
      }
    >
      {secret && (
        <Secret label={t('Your new token')} value={secret} onHide={() => setSecret(undefined)} />
      )}
      <PagedTable
        noun={t('API tokens')}
        short
        empty={t('You have no API token.')}
        query={query}
        list={({ apiTokens }) => apiTokens}
        address={address}
        rowKey={({ id }) => id}
        columns={{
          [t('Name')]: ({ name }) => name,
          [t('Rights')]: ({ permissions }) =>
            permissions ? <TokenPermissions permissions={permissions} /> : t('All of your rights'),
          [t('Workspaces')]: ({ workspaceIds, workspaces }) =>
            workspaceIds ? (
              <ObjectLinks
                type="Workspace"
                to={workspaces?.length === 0 && workspaceIds.length > 0 ? null : workspaces}
                total={workspaceIds.length}
              />
            ) : (
              t('All')
            ),
          [t('Created')]: ({ createdAt }) => <Time at={createdAt} />,
          [t('Last used')]: ({ lastUsedAt }) => <Time at={lastUsedAt} />,
          [t('Expires')]: ({ expiresAt }) => <Time at={expiresAt} />,
        }}
        actions={(token) => (
          <>
            <ReplaceToken
              token={token}
              create={(value, permissions) =>
                create(value, { permissions, workspaceIds: token.workspaceIds })
              }
            />
            <RevokeToken {...token} />
          </>
        )}
      />
    </Section>
  );
}
