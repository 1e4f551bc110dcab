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
import { fromServer } from '../../words/from-server';
import { inputsFact } from './inputs';
import { ResultsSection } from './results';
import { Cancel, Starter } from './runs-table';

const RunDetails = graphql(`
  query RunDetails($id: ID!) {
    execution(id: $id) {
      ...Run
      summary
      summarySentence
      inputs {
        name
        value
      }
      counts {
        passed
        failed
        skipped
      }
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

const totalOf = (counts: Record<'passed' | 'failed' | 'skipped', number>) =>
  counts.passed + counts.failed + counts.skipped;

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
                [t('Inputs')]: inputsFact(found.inputs),
                [t('Tests')]:
                  totalOf(found.counts) > 0 &&
                  t('{passed} passed, {failed} failed, {skipped} skipped', found.counts),
                [t('Started by')]: <Starter run={found} />,
                [t('Queued at')]: <Time at={found.createdAt} />,
                [t('Claimed by')]: found.claimedBy && <PersonLink person={found.claimedBy} />,
                [t('Claimed at')]: found.claimedAt && <Time at={found.claimedAt} />,
                [t('Ended at')]: found.finishedAt && <Time at={found.finishedAt} />,
              }}
            />
            {/* A new key reads the list again when more results have come. */}
            {found.counts.failed > 0 && (
              <ResultsSection key={found.counts.failed} runId={id} status="FAILED" />
            )}
            {found.summary && (
              <Section title={t('Summary')}>
                <pre className="card">{fromServer(found.summary, found.summarySentence)}</pre>
              </Section>
            )}
            {totalOf(found.counts) > 0 && (
              <ResultsSection key={`all ${totalOf(found.counts)}`} runId={id} />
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
