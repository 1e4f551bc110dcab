import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import type { Values } from '../../ui/form';
import { ListPicker } from '../../ui/list-picker';
import { choiceOf } from '../../ui/picker';
import { HIDDEN, NONE, ObjectLinks } from '../../ui/values';
import { t } from '../../words';
import { InputsField, inputsOf } from '../runs/inputs';
import { RunsSection, RunStatus } from '../runs/runs-table';
import { DescriptionField, namedAndDescribed } from './parts/description';
import { defineKind, type Summary } from './parts/kind';

const List = graphql(`
  query PipelineList(
    $search: String
    $after: String
    $before: String
    $last: Int
    $orderBy: OrderBy
    $ownerId: ID
    $ownerless: Boolean
    $workspaceId: ID
  ) {
    list: pipelines(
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
        lastExecution {
          id
          status
        }
      }
    }
  }
`);

const Item = graphql(`
  query PipelineItem($key: String!) {
    item: pipelineByKey(key: $key) {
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
      cases {
        id
        key
        name
      }
      plans(first: 25) {
        totalCount
        nodes {
          id
          key
          name
        }
      }
      gatekeepers(first: 25) {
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
  mutation CreatePipeline($input: CreatePipelineInput!) {
    made: createPipeline(input: $input) {
      id
      key
    }
  }
`);

const Update = graphql(`
  mutation UpdatePipeline($id: ID!, $input: UpdatePipelineInput!) {
    updatePipeline(id: $id, input: $input) {
      __typename
    }
  }
`);

const Delete = graphql(`
  mutation DeletePipeline($id: ID!) {
    deletePipeline(id: $id)
  }
`);

const TriggerPipeline = graphql(`
  mutation TriggerPipeline($id: ID!, $inputs: [RunInputValue!]) {
    triggerPipeline(id: $id, inputs: $inputs) {
      __typename
    }
  }
`);

export const PIPELINES = defineKind({
  type: 'Pipeline',
  title: t('Pipelines'),
  lead: t('A pipeline is a list of cases that run together, in order.'),
  rows: { create: 'PIPELINE_CREATE', edit: 'PIPELINE_EDIT', delete: 'PIPELINE_DELETE' },
  liesInWorkspace: true,
  showsRuns: true,

  list: List,
  columns: {
    [t('Last run')]: ({ lastExecution, permissions }) => {
      if (lastExecution) return <RunStatus run={lastExecution} />;
      return permissions.includes('PIPELINE_READ') ? NONE : HIDDEN;
    },
  },
  RowActions: Trigger,

  item: Item,
  facts: ({ cases, plans, gatekeepers }) => ({
    [t('Cases')]: <ObjectLinks type="Case" to={cases} />,
    [t('Plans')]: <ObjectLinks type="Plan" to={plans?.nodes} total={plans?.totalCount} />,
    [t('Gatekeepers')]: (
      <ObjectLinks type="Gatekeeper" to={gatekeepers?.nodes} total={gatekeepers?.totalCount} />
    ),
  }),
  Actions: Trigger,
  More: ({ item }) => <RunsSection pipelineId={item.id} />,

  Fields: ({ item }) => (
    <>
      <DescriptionField item={item} />
      <ListPicker
        type="Case"
        label={t('Cases')}
        name="caseIds"
        initial={item?.cases?.map((each) => choiceOf('Case', { ...each, detail: each.key })) ?? []}
      />
    </>
  ),
  inputOf: (value: Values) => ({ ...namedAndDescribed(value), caseIds: value.all('caseIds') }),
  create: (input, workspaceId) => mutate(Create, { input: { ...input, workspaceId } }),
  update: (id, input) => change(Update, { id, input }),
  remove: (id) => change(Delete, { id }),
  onHandingOn: t('The present owner loses what only an owner may do.'),
  onDeleting: t(
    'Its runs are deleted with it. A pipeline that a plan or gatekeeper uses cannot be deleted.',
  ),
});

function Trigger({ item }: { item: Summary }) {
  const { id, name } = item;
  return (
    <Action
      label={t('Start run')}
      title={t('Start a run of {name}?', { name })}
      on={item}
      needs={['PIPELINE_MANUAL_TRIGGER_EXECUTION']}
      run={(value) => mutate(TriggerPipeline, { id, inputs: inputsOf(value) })}
      done={t('The run is queued.')}
    >
      <p>{t('It waits until one of your runners claims it.')}</p>
      <InputsField />
    </Action>
  );
}
