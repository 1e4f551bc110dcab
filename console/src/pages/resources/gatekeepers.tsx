import { useEffect, useRef, useState } from 'react';
import { change } from '../../api/change';
import { client, mutate } from '../../api/client';
import { usePolling } from '../../api/polling';
import { graphql } from '../../generated';
import type { GatekeeperItemQuery } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Field, Secret } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Section } from '../../ui/page';
import { PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { RunsSection } from '../runs/runs-table';
import { DescriptionField, namedAndDescribed } from './parts/description';
import { defineKind } from './parts/kind';
import { Readiness, starterFacts, StarterFields, starterInputOf } from './parts/starter';

const List = graphql(`
  query GatekeeperList(
    $search: String
    $after: String
    $before: String
    $last: Int
    $orderBy: OrderBy
    $ownerId: ID
    $ownerless: Boolean
    $workspaceId: ID
  ) {
    list: gatekeepers(
      search: $search
      after: $after
      before: $before
      last: $last
      orderBy: $orderBy
      ownerId: $ownerId
      ownerless: $ownerless
      workspaceId: $workspaceId
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        key
        name
        permissions
        owner {
          ...Person
        }
        workspace {
          ...WorkspaceSummary
        }
        version
        blockedReason
        blockedSentence
        urlIssuedAt
      }
    }
  }
`);

const Item = graphql(`
  query GatekeeperItem($key: String!) {
    item: gatekeeperByKey(key: $key) {
      id
      key
      name
      permissions
      owner {
        ...Person
      }
      workspace {
        ...WorkspaceSummary
      }
      description
      version
      createdAt
      updatedAt
      blockedReason
      blockedSentence
      pipelines {
        id
        key
        name
      }
      receivers {
        id
        name
      }
      urlIssuedAt
      inputNames
      urlIssuer {
        ...Person
      }
    }
  }
`);

const Create = graphql(`
  mutation CreateGatekeeper($input: CreateGatekeeperInput!) {
    made: createGatekeeper(input: $input) {
      id
      key
    }
  }
`);

const Update = graphql(`
  mutation UpdateGatekeeper($id: ID!, $input: UpdateGatekeeperInput!) {
    updateGatekeeper(id: $id, input: $input) {
      __typename
    }
  }
`);

const Delete = graphql(`
  mutation DeleteGatekeeper($id: ID!) {
    deleteGatekeeper(id: $id)
  }
`);

const IssueUrl = graphql(`
  mutation IssueGatekeeperUrl($id: ID!) {
    url: issueGatekeeperUrl(id: $id)
  }
`);

export const GATEKEEPERS = defineKind({
  type: 'Gatekeeper',
  title: t('Gatekeepers'),
  lead: t(
    'A gatekeeper is a secret URL. When your CI calls it, it starts pipelines with its owner’s rights.',
  ),
  rows: { create: 'GATEKEEPER_CREATE', edit: 'GATEKEEPER_EDIT', delete: 'GATEKEEPER_DELETE' },
  liesInWorkspace: true,

  list: List,
  columns: { [t('State')]: (gatekeeper) => <Readiness item={gatekeeper} /> },

  item: Item,
  facts: (gatekeeper) => ({
    [t('Inputs')]: gatekeeper.inputNames?.length ? (
      <code>{gatekeeper.inputNames.join(', ')}</code>
    ) : null,
    ...starterFacts(gatekeeper),
  }),
  More: ({ item }) => (
    <>
      <UrlSection item={item} />
      <RunsSection gatekeeperId={item.id} />
    </>
  ),

  Fields: ({ item, workspaceId }) => (
    <>
      <DescriptionField item={item} />
      <Field
        label={t('Inputs')}
        name="inputNames"
        hint={t(
          'The names that each call must give values for, such as commit. Put commas between them.',
        )}
        defaultValue={item?.inputNames?.join(', ')}
        autoComplete="off"
      />
      <StarterFields item={item} workspaceId={workspaceId} />
    </>
  ),
  inputOf: (value: Values) => ({
    ...namedAndDescribed(value),
    ...starterInputOf(value),
    inputNames: value('inputNames')
      .split(/[\s,，]+/)
      .filter(Boolean),
  }),
  create: (input, workspaceId) => mutate(Create, { input: { ...input, workspaceId } }),
  update: (id, input) => change(Update, { id, input }),
  remove: (id) => change(Delete, { id }),
  onHandingOn: t('It then starts its pipelines with the new owner’s rights.'),
  onDeleting: t('Its URL stops working. The runs that it started stay.'),
});

function UrlSection({ item }: { item: NonNullable<GatekeeperItemQuery['item']> }) {
  const { id, name, urlIssuedAt, urlIssuer, inputNames } = item;
  const lastRead = useRef(urlIssuedAt);
  useEffect(() => void (lastRead.current = urlIssuedAt));
  // `before` is when the former URL was issued. The next time that is read is this one's.
  const [own, setOwn] = useState<{ url: string; before: string | null; at?: string | null }>();
  if (own && own.at === undefined && urlIssuedAt !== own.before)
    setOwn({ ...own, at: urlIssuedAt });
  const isReplaced = own?.at !== undefined && own.at !== urlIssuedAt;
  usePolling(own !== undefined && !isReplaced, () => client.refetchQueries({ include: [Item] }));
  return (
    <Section
      title={t('URL')}
      lead={
        urlIssuedAt
          ? rich('Issued {time} by {person}.', {
              time: <Time at={urlIssuedAt} />,
              person: <PersonLink person={urlIssuer} />,
            })
          : t('It has no URL yet.')
      }
      actions={
        <Action
          label={t('Issue URL')}
          title={t('Issue a URL for {name}?', { name })}
          tone={urlIssuedAt ? 'danger' : undefined}
          isFinal={urlIssuedAt !== null}
          on={item}
          needs={['GATEKEEPER_EDIT']}
          change={() => change(IssueUrl, { id })}
          afterwards={({ url }) => url && setOwn({ url, before: lastRead.current })}
          done={t('The URL is ready.')}
        >
          <p>{t('Anyone who has it can start these pipelines. Any earlier URL stops working.')}</p>
        </Action>
      }
    >
      {isReplaced && (
        <p role="alert" className="callout warn">
          {t('The URL that you issued has been replaced or ended, and no longer works.')}
        </p>
      )}
      {own && !isReplaced && (
        <>
          <Secret label={t('The new URL')} value={own.url} onHide={() => setOwn(undefined)} />
          <pre className="card">{curlLine(own.url, inputNames ?? [])}</pre>
        </>
      )}
    </Section>
  );
}

function curlLine(url: string, inputNames: string[]): string {
  const inputs = Object.fromEntries(inputNames.map((name) => [name, name.toUpperCase()]));
  const body = inputNames.length > 0 ? ` --data '${JSON.stringify({ inputs })}'` : '';
  return `curl --fail-with-body -X POST '${url}'${body}`;
}
