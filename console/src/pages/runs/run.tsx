import { useQuery } from '@apollo/client/react';
import { useParams } from 'react-router';
import { LiveRuns } from '../../api/live-runs';
import { graphql } from '../../generated';
import { Loaded, shownData } from '../../ui/loaded';
import { OfferOnRefusal } from '../../ui/offer-to-ask';
import { Facts, Page, Section } from '../../ui/page';
import { Table } from '../../ui/table';
import { Badge, ObjectLink, PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { Cancel, Starter } from './runs-table';

const RunDetails = graphql(`
  query RunDetails($id: ID!) {
    execution(id: $id) {
      ...Run
      summary
      claimedAt
      claimedBy {
        ...Person
      }
      cases {
        id: caseId
        key
        name
        executor
      }
    }
  }
`);

export function RunPage() {
  const { id = '' } = useParams();
  const query = useQuery(RunDetails, { variables: { id } });
  const run = shownData(query)?.execution;
  return (
    <Page
      title={run?.pipeline ? t('Run of {name}', { name: run.pipeline.name }) : t('Run')}
      actions={run && <Cancel run={run} />}
    >
      {run?.finishedAt === null && <LiveRuns query={query} pipelineId={run.pipeline?.id} />}
      <Loaded query={query} value={run}>
        {(found) => (
          <>
            <Facts
              facts={{
                [t('State')]: (
                  <span aria-live="polite">
                    <Badge value={found.status} />
                  </span>
                ),
                [t('Pipeline')]: <ObjectLink type="Pipeline" to={found.pipeline} />,
                [t('Started by')]: <Starter run={found} />,
                [t('Queued at')]: <Time at={found.createdAt} />,
                [t('Claimed by')]: found.claimedBy && <PersonLink person={found.claimedBy} />,
                [t('Claimed at')]: found.claimedAt && <Time at={found.claimedAt} />,
                [t('Ended at')]: found.finishedAt && <Time at={found.finishedAt} />,
              }}
            />
            {found.summary && (
              <Section title={t('Summary')}>
                <pre className="card">{found.summary}</pre>
              </Section>
            )}
            <Section title={t('Cases')} lead={t('As they were when the run was queued.')}>
              <Table
                noun={t('Cases')}
                rows={found.cases ?? []}
                rowKey={({ key }) => key}
                columns={{
                  [t('Name')]: (snapshot) => <ObjectLink type="Case" to={snapshot} />,
                  [t('Key')]: ({ key }) => <code>{key}</code>,
                  [t('Executor')]: ({ executor }) => executor,
                }}
              />
            </Section>
          </>
        )}
      </Loaded>
      {!run && <OfferOnRefusal query={query} resource="Pipeline" />}
    </Page>
  );
}
