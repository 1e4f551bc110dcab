import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field, Secret, Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { ObjectLinks, Time } from '../../ui/values';
import { t } from '../../words';
import { LimitFields, limitsOf, TokenPermissions } from './token-limits';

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

const RevokeApiToken = graphql(`
  mutation RevokeApiToken($id: ID!) {
    revokeApiToken(id: $id) {
      id
    }
  }
`);

const DAY_MS = 86_400_000;
const LIFETIMES = [30, 90, 365];

export function ApiTokensSection() {
  const address = useListAddress('tokens.');
  const query = useQuery(ApiTokens, { variables: address.variables });
  const { permissionMatrix, tenant } = useViewer();
  const rows = permissionMatrix?.rows ?? [];
  const maxDays = tenant?.maxTokenDays ?? Infinity;
  const [secret, setSecret] = useState<string>();

  async function create(value: Values) {
    const days = Number(value('days'));
    const expiresAt = days ? new Date(Date.now() + days * DAY_MS).toISOString() : null;
    const { createApiToken } = await mutate(CreateApiToken, {
      name: value('name'),
      expiresAt,
      ...limitsOf(value, rows),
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
          <Select label={t('Expires')} name="days" defaultValue={maxDays > 90 ? '90' : ''}>
            {LIFETIMES.filter((days) => days < maxDays).map((days) => (
              <option key={days} value={days}>
                {days === 365 ? t('In a year') : t('In {days} days', { days })}
              </option>
            ))}
            <option value="">
              {maxDays === Infinity ? t('Never') : t('In {days} days', { days: maxDays })}
            </option>
          </Select>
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
        actions={({ id, name }) => (
          <Action
            label={t('Revoke')}
            tone="danger"
            isFinal
            title={t('Revoke {name}?', { name })}
            change={() => change(RevokeApiToken, { id })}
            done={t('{name} is revoked.', { name })}
          >
            <p>{t('Scripts that use this token stop working at once.')}</p>
          </Action>
        )}
      />
    </Section>
  );
}
