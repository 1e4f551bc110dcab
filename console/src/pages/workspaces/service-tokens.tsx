import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { Permission } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field, Secret, Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Time } from '../../ui/values';
import { t } from '../../words';
import { ReplaceToken } from '../access/replace-token';
import { RUNNER, TokenPermissions } from '../access/token-limits';
import { ExpiryField, expiryOf, RevokeToken } from '../access/token-parts';

const ServiceTokens = graphql(`
  query ServiceTokens($id: ID!, $search: String, $after: String, $before: String, $last: Int) {
    user(id: $id) {
      id
      serviceTokens(search: $search, after: $after, before: $before, last: $last) {
        totalCount
        pageInfo {
          ...Place
        }
        nodes {
          id
          name
          permissions
          usedPermissions
          createdAt
          lastUsedAt
          expiresAt
        }
      }
    }
  }
`);

const Create = graphql(`
  mutation CreateServiceToken(
    $userId: ID!
    $name: String!
    $permissions: [Permission!]!
    $expiresAt: DateTime
  ) {
    createServiceToken(
      userId: $userId
      name: $name
      permissions: $permissions
      expiresAt: $expiresAt
    ) {
      token
    }
  }
`);

const STARTER: Permission[] = [
  'PIPELINE_LIST',
  'PIPELINE_READ',
  'PIPELINE_MANUAL_TRIGGER_EXECUTION',
];

export function ServiceTokensSection({ account }: { account: { id: string; name: string } }) {
  const address = useListAddress(`${account.id}.`);
  const query = useQuery(ServiceTokens, { variables: { ...address.variables, id: account.id } });
  const [secret, setSecret] = useState<string>();
  const title = t('Tokens of {name}', { name: account.name });

  async function create(
    value: Values,
    permissions = value('rights') === 'runner' ? RUNNER : STARTER,
  ) {
    const { createServiceToken } = await mutate(Create, {
      userId: account.id,
      name: value('name'),
      permissions,
      expiresAt: expiryOf(value),
    });
    setSecret(createServiceToken?.token);
  }

  return (
    <Section
      title={title}
      actions={
        <Action
          label={t('Create token')}
          title={t('Create an API token')}
          run={create}
          done={t('The token is ready.')}
        >
          <Field label={t('Name')} name="name" hint={t('What it is for.')} required />
          <Select label={t('Rights')} name="rights" hint={t('You need these rights yourself.')}>
            <option value="runner">{t('Runner')}</option>
            <option value="starter">{t('Start and read runs')}</option>
          </Select>
          <ExpiryField />
        </Action>
      }
    >
      {secret && (
        <Secret label={t('Your new token')} value={secret} onHide={() => setSecret(undefined)} />
      )}
      <PagedTable
        noun={title}
        short
        empty={t('It has no token.')}
        query={query}
        list={({ user }) => user?.serviceTokens}
        address={address}
        rowKey={({ id }) => id}
        columns={{
          [t('Name')]: ({ name }) => name,
          [t('Rights')]: ({ permissions }) => <TokenPermissions permissions={permissions ?? []} />,
          [t('Created')]: ({ createdAt }) => <Time at={createdAt} />,
          [t('Last used')]: ({ lastUsedAt }) => <Time at={lastUsedAt} />,
          [t('Expires')]: ({ expiresAt }) => <Time at={expiresAt} />,
        }}
        actions={(token) => (
          <>
            <ReplaceToken token={token} create={create} />
            <RevokeToken {...token} />
          </>
        )}
      />
    </Section>
  );
}
