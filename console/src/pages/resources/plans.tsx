import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import { Field } from '../../ui/fields';
import type { Values } from '../../ui/form';
import { Time } from '../../ui/values';
import { t } from '../../words';
import { inputsFact, InputsField, inputsOf } from '../runs/inputs';
import { RunsSection } from '../runs/runs-table';
import { DescriptionField, namedAndDescribed } from './parts/description';
import { defineKind } from './parts/kind';
import { Readiness, starterFacts, StarterFields, starterInputOf } from './parts/starter';

const List = graphql(`
  query PlanList(
    $search: String
    $after: String
    $before: String
    $last: Int
    $orderBy: OrderBy
    $ownerId: ID
    $ownerless: Boolean
    $workspaceId: ID
  ) {
    list: plans(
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
        nextRunAt
      }
    }
  }
`);

const Item = graphql(`
  query PlanItem($key: String!) {
    item: planByKey(key: $key) {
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
      schedule
      timezone
      inputs {
        name
        value
      }
      nextRunAt
    }
  }
`);

const Create = graphql(`
  mutation CreatePlan($input: CreatePlanInput!) {
    made: createPlan(input: $input) {
      id
      key
    }
  }
`);

const Update = graphql(`
  mutation UpdatePlan($id: ID!, $input: UpdatePlanInput!) {
    updatePlan(id: $id, input: $input) {
      __typename
    }
  }
`);

const Delete = graphql(`
  mutation DeletePlan($id: ID!) {
    deletePlan(id: $id)
  }
`);

const OWN_TIME_ZONE = new Intl.DateTimeFormat().resolvedOptions().timeZone;

export const PLANS = defineKind({
  type: 'Plan',
  title: t('Plans'),
  lead: t('A plan starts pipelines on a schedule, with its owner’s rights.'),
  rows: { create: 'PLAN_CREATE', edit: 'PLAN_EDIT', delete: 'PLAN_DELETE' },
  liesInWorkspace: true,

  list: List,
  columns: {
    [t('State')]: (plan) => <Readiness item={plan} />,
    [t('Next run')]: ({ nextRunAt }) => nextRunAt && <Time at={nextRunAt} />,
  },

  item: Item,
  facts: (plan) => ({
    [t('Schedule')]: (
      <>
        <code>{plan.schedule}</code> {plan.timezone}
      </>
    ),
    [t('Next run')]: <Time at={plan.nextRunAt} />,
    [t('Inputs')]: inputsFact(plan.inputs),
    ...starterFacts(plan),
  }),
  More: ({ item }) => <RunsSection planId={item.id} />,

  Fields: ({ item, workspaceId }) => (
    <>
      <DescriptionField item={item} />
      <Field
        label={t('Schedule')}
        name="schedule"
        hint={t(
          'Minute, hour, day, month and weekday, as in cron. “30 2 * * 1-5” is 02:30 on working days.',
        )}
        defaultValue={item?.schedule ?? ''}
        autoComplete="off"
        required={!item}
      />
      <Field
        label={t('Time zone')}
        name="timezone"
        list="time-zones"
        defaultValue={item ? (item.timezone ?? '') : OWN_TIME_ZONE}
        hint={t('The schedule’s hours are in this zone, such as Europe/Berlin or UTC.')}
        pattern=".*\S.*"
        required={item?.timezone !== null}
      />
      <datalist id="time-zones">
        {Intl.supportedValuesOf('timeZone').map((zone) => (
          <option key={zone} value={zone} />
        ))}
      </datalist>
      <InputsField inputs={item?.inputs} />
      <StarterFields item={item} workspaceId={workspaceId} />
    </>
  ),
  inputOf: (value: Values) => ({
    ...namedAndDescribed(value),
    ...starterInputOf(value),
    inputs: inputsOf(value),
    schedule: value('schedule'),
    timezone: value('timezone'),
  }),
  create: (input, workspaceId) => mutate(Create, { input: { ...input, workspaceId } }),
  update: (id, input) => change(Update, { id, input }),
  remove: (id) => change(Delete, { id }),
  onHandingOn: t('It then starts its pipelines with the new owner’s rights.'),
  onDeleting: t('The runs that it started stay.'),
});
