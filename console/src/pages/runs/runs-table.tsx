import { useQuery } from '@apollo/client/react';
import { Link } from 'react-router';
import { mutate } from '../../api/client';
import { LiveRuns } from '../../api/live-runs';
import { graphql } from '../../generated';
import type { RunFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, ObjectLink, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';

const Runs = graphql(`
  query Runs(
    $pipelineId: ID
    $planId: ID
    $gatekeeperId: ID
    $status: ExecutionStatus
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    executions(
      pipelineId: $pipelineId
      planId: $planId
      gatekeeperId: $gatekeeperId
      status: $status
      search: $search
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Run
      }
    }
  }

  fragment Run on Execution {
    id
    status
    origin
    createdAt
    finishedAt
    pipeline {
      id
      key
      name
      permissions
    }
    startedBy {
      ...Person
    }
    plan {
      id
      key
      name
    }
    gatekeeper {
      id
      key
      name
    }
  }
`);

const CancelRun = graphql(`
  mutation CancelRun($id: ID!) {
    cancelExecution(id: $id) {
      __typename
    }
  }
`);

const STATES = ['QUEUED', 'RUNNING', 'SUCCESS', 'FAILURE', 'ERROR', 'CANCELLED'] as const;

type RunsOf = Partial<Record<'pipelineId' | 'planId' | 'gatekeeperId', string>>;

export function RunsSection(of: RunsOf) {
  return (
    <Section title={t('Runs')}>
      <RunsTable {...of} />
    </Section>
  );
}

/** The runs of one pipeline, plan or gatekeeper, or all. */
export function RunsTable(of: RunsOf) {
  const { pipelineId } = of;
  const address = useListAddress();
  const query = useQuery(Runs, {
    variables: { ...address.variables, ...of, status: address.oneOf('state', STATES) },
  });
  const noun = t('Runs').toLowerCase();
  return (
    <>
      <LiveRuns query={query} pipelineId={pipelineId} />
      <PagedTable
        noun={noun}
        short={Object.keys(of).length > 0}
        empty={t('There are no such {noun} that you may see.', { noun })}
        query={query}
        list={({ executions }) => executions}
        address={address}
        rowKey={({ id }) => id}
        filters={
          <Filter address={address} name="state" label={t('State')} options={allOr(STATES)} />
        }
        columns={{
          [t('Queued at')]: ({ id, createdAt }) => (
            <Link to={`/runs/${id}`}>
              <Time at={createdAt} />
            </Link>
          ),
          [t('Pipeline')]:
            !pipelineId && (({ pipeline }) => <ObjectLink type="Pipeline" to={pipeline} />),
          [t('State')]: ({ status }) => <Badge value={status} />,
          [t('Started by')]: (run) => <Starter run={run} />,
        }}
        actions={(run) => <Cancel run={run} />}
      />
    </>
  );
}

export function RunStatus({ run }: { run: Pick<RunFragment, 'id' | 'status'> }) {
  return (
    <Link to={`/runs/${run.id}`}>
      <Badge value={run.status} />
    </Link>
  );
}

export function Starter({ run: { origin, plan, gatekeeper, startedBy } }: { run: RunFragment }) {
  if (origin === 'PLAN') return plan ? <ObjectLink type="Plan" to={plan} /> : t('Plan');
  if (origin === 'GATEKEEPER')
    return gatekeeper ? <ObjectLink type="Gatekeeper" to={gatekeeper} /> : t('Gatekeeper');
  return startedBy ? <PersonLink person={startedBy} /> : HIDDEN;
}

export function Cancel({ run: { id, finishedAt, pipeline } }: { run: RunFragment }) {
  if (finishedAt !== null) return null;
  return (
    <Action
      label={t('Cancel run')}
      tone="danger"
      title={t('Cancel this run?')}
      on={pipeline}
      needs={['PIPELINE_MANUAL_TRIGGER_EXECUTION']}
      run={() => mutate(CancelRun, { id })}
      done={t('The run is cancelled.')}
    >
      <p>{t('Its runner can no longer report a result. You can start a new run.')}</p>
    </Action>
  );
}
