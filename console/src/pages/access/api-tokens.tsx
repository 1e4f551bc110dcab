import { useState } from 'react';
import { mutate } from '../../api/client';
import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { Field, Select } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Time } from '../../ui/values';

const ApiTokens = graphql(`
  query ApiTokens($first: Int, $after: String, $search: String) {
    apiTokens(first: $first, after: $after, search: $search) {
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
      }
    }
  }
`);

const CreateApiToken = graphql(`
  mutation CreateApiToken($name: String!, $expiresAt: DateTime) {
    createApiToken(name: $name, expiresAt: $expiresAt) {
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

export function ApiTokensSection() {
  const paging = usePaging();
  const { data, ...progress } = useData(ApiTokens, paging.variables);
  const [secret, setSecret] = useState<string>();

  async function create(value: Values) {
    const days = Number(value('days'));
    const expiresAt = days ? new Date(Date.now() + days * DAY_MS).toISOString() : null;
    const { createApiToken } = await mutate(CreateApiToken, { name: value('name'), expiresAt });
    setSecret(createApiToken?.token);
  }

  return (
    <Section
      title="API tokens"
      lead="For scripts. A token acts with the rights that you have at that moment."
      actions={
        <Action
          label="Create token"
          title="Create an API token"
          run={create}
          done="The token is ready."
        >
          <Field label="Name" name="name" hint="What it is for." required />
          <Select label="Expires" name="days" defaultValue="90">
            <option value="30">In 30 days</option>
            <option value="90">In 90 days</option>
            <option value="365">In a year</option>
            <option value="">Never</option>
          </Select>
        </Action>
      }
    >
      {secret && (
        <div className="callout good">
          <Field
            label="Your new token"
            hint="Copy it now. It is not shown again."
            value={secret}
            readOnly
            onFocus={({ target }) => target.select()}
          />
          <button onClick={() => setSecret(undefined)}>Hide</button>
        </div>
      )}
      <PagedTable
        noun="API tokens"
        short
        empty="You have no API token."
        list={data?.apiTokens}
        progress={progress}
        paging={paging}
        rowKey={({ id }) => id}
        columns={{
          Name: ({ name }) => name,
          Created: ({ createdAt }) => <Time at={createdAt} />,
          'Last used': ({ lastUsedAt }) => <Time at={lastUsedAt} />,
          Expires: ({ expiresAt }) => <Time at={expiresAt} />,
        }}
        actions={({ id, name }) => (
          <Action
            label="Revoke"
            tone="danger"
            title={`Revoke ${name}?`}
            run={() => mutate(RevokeApiToken, { id })}
            done={`${name} is revoked.`}
          >
            <p>Scripts that use this token stop working at once.</p>
          </Action>
        )}
      />
    </Section>
  );
}
