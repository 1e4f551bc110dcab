import { useQuery } from '@apollo/client/react';
import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Field, TextArea } from '../../ui/fields';
import { Filter } from '../../ui/filters';
import type { Values } from '../../ui/form';
import type { ListAddress } from '../../ui/list-address';
import { HIDDEN, NONE, ObjectLinks } from '../../ui/values';
import { t } from '../../words';
import { DescriptionField, namedAndDescribed } from './parts/description';
import { defineKind } from './parts/kind';

const List = graphql(`
  query CaseList(
    $search: String
    $after: String
    $before: String
    $last: Int
    $orderBy: OrderBy
    $ownerId: ID
    $ownerless: Boolean
    $labels: [String!]
  ) {
    list: cases(
      words: $search
      after: $after
      before: $before
      last: $last
      orderBy: $orderBy
      ownerId: $ownerId
      ownerless: $ownerless
      labels: $labels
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
        executor
        labels
      }
    }
  }
`);

const Item = graphql(`
  query CaseItem($key: String!) {
    item: caseByKey(key: $key) {
      id
      key
      name
      permissions
      owner {
        ...Person
      }
      description
      version
      createdAt
      updatedAt
      executor
      labels
      pipelines(first: 25) {
        totalCount
        nodes {
          id
          key
          name
        }
      }
    }
  }
`);

const Create = graphql(`
  mutation CreateCase($input: CreateCaseInput!) {
    made: createCase(input: $input) {
      id
      key
    }
  }
`);

const Update = graphql(`
  mutation UpdateCase($id: ID!, $input: UpdateCaseInput!) {
    updateCase(id: $id, input: $input) {
      __typename
    }
  }
`);

const Delete = graphql(`
  mutation DeleteCase($id: ID!) {
    deleteCase(id: $id)
  }
`);

const CaseLabels = graphql(`
  query CaseLabels {
    caseLabels {
      label
      count
    }
  }
`);

export const CASES = defineKind({
  type: 'Case',
  title: t('Cases'),
  lead: t('A case is one test. Every workspace can use it in its pipelines.'),
  rows: { create: 'CASE_CREATE', edit: 'CASE_EDIT', delete: 'CASE_DELETE' },

  list: List,
  filterOf: (address) => ({ labels: address.given('label') && [address.get('label')] }),
  Filters: LabelFilter,
  columns: {
    [t('Executor')]: ({ executor }) => executor,
    [t('Labels')]: ({ labels }) => <Labels labels={labels} />,
  },

  item: Item,
  facts: ({ executor, labels, pipelines }) => ({
    [t('Executor')]: executor ?? NONE,
    [t('Labels')]: <Labels labels={labels} />,
    [t('Used by')]: (
      <ObjectLinks type="Pipeline" to={pipelines?.nodes} total={pipelines?.totalCount} />
    ),
  }),

  Fields: ({ item }) => (
    <>
      <DescriptionField item={item} />
      <Field
        label={t('Executor (optional)')}
        name="executor"
        hint={t('Tells your runners how to run it.')}
        defaultValue={item?.executor ?? ''}
      />
      <TextArea
        label={t('Labels (optional)')}
        name="labels"
        hint={t('One on each line.')}
        defaultValue={item?.labels?.join('\n')}
      />
    </>
  ),
  inputOf: (value: Values) => ({
    ...namedAndDescribed(value),
    executor: value('executor') || null,
    labels: value('labels')
      .split('\n')
      .filter((label) => label.trim() !== ''),
  }),
  create: (input) => mutate(Create, { input }),
  update: (id, input) => change(Update, { id, input }),
  remove: (id) => change(Delete, { id }),
  onHandingOn: t('The present owner loses what only an owner may do.'),
  onDeleting: t('Past runs keep their copy of it. A case that a pipeline uses cannot be deleted.'),
});

function LabelFilter({ address }: { address: ListAddress }) {
  const labels = useQuery(CaseLabels).data?.caseLabels ?? [];
  const options = labels.map(({ label, count }): [string, string] => [
    label,
    `${label} (${count})`,
  ]);
  return (
    <Filter
      address={address}
      name="label"
      label={t('Label')}
      options={[['', t('All')], ...options]}
    />
  );
}

function Labels({ labels }: { labels: string[] | null }) {
  if (!labels) return HIDDEN;
  if (labels.length === 0) return NONE;
  return (
    <span className="labels">
      {labels.map((label) => (
        <span key={label} className="badge plain">
          {label}
        </span>
      ))}
    </span>
  );
}
