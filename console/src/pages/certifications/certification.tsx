import { useQuery } from '@apollo/client/react';
import { useParams } from 'react-router';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { DownloadButton } from '../../ui/download';
import { Loaded, shownData } from '../../ui/loaded';
import { Facts, Page } from '../../ui/page';
import { PersonLink, Time } from '../../ui/values';
import { t } from '../../words';
import { titleOf } from '../../words/names';
import { CloseCertification } from './close';
import { ItemsSection } from './items';
import { CertificationState, Progress, type CertificationProps } from './summary';

// The API has no look-up by id. At four a year, these reach back 25 years.
const LatestCertifications = graphql(`
  query LatestCertifications($oversees: Boolean!) {
    certifications(first: 100) {
      nodes {
        ...CertificationSummary
      }
    }
  }
`);

export function CertificationPage() {
  const { id = '' } = useParams();
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const query = useQuery(LatestCertifications, { variables: { oversees } });
  const latest = shownData(query)?.certifications?.nodes;
  const certification = latest?.find((each) => each.id === id);
  return (
    <Page
      title={t('Certification')}
      actions={
        oversees &&
        certification &&
        (certification.closedAt ? (
          <DownloadButton file="certification.csv" filter={{ id }} />
        ) : (
          <CloseCertification id={id} />
        ))
      }
    >
      <Loaded query={query} value={latest}>
        {() =>
          certification ? (
            <>
              <CertificationFacts certification={certification} />
              <ItemsSection certification={certification} />
            </>
          ) : (
            <p className="placeholder card">
              {oversees
                ? t('This certification was not found.')
                : t('This certification is closed, or has nothing for you to decide.')}
            </p>
          )
        }
      </Loaded>
    </Page>
  );
}

function CertificationFacts({ certification }: CertificationProps) {
  const { createdAt, startedBy, dueAt, closedAt, closedBy, auditHead, progress } = certification;
  return (
    <>
      <Facts
        facts={{
          [t('State')]: <CertificationState certification={certification} />,
          [t('Started')]: <Time at={createdAt} />,
          [t('Started by')]: startedBy && <PersonLink person={startedBy} />,
          [t('Due')]: dueAt && <Time at={dueAt} />,
          [t('Signed off')]: closedAt && <Time at={closedAt} />,
          [t('Signed off by')]: closedBy && <PersonLink person={closedBy} />,
          [t('Head of the audit log')]: auditHead && <code>{auditHead}</code>,
        }}
      />
      {progress && (
        <Facts
          facts={{
            [t('Progress')]: <Progress certification={certification} />,
            [titleOf('KEPT')]: progress.kept,
            [titleOf('REVOKED')]: progress.revoked,
            [titleOf('UNDECIDED')]: progress.undecided,
            [titleOf('UNDECIDABLE')]: closedAt && progress.undecidable,
          }}
        />
      )}
    </>
  );
}
