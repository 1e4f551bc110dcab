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

const CertificationById = graphql(`
  query CertificationById($id: ID!, $oversees: Boolean!) {
    certification(id: $id) {
      ...CertificationSummary
    }
  }
`);

export function CertificationPage() {
  const { id = '' } = useParams();
  const { may } = useViewer();
  const oversees = may('USER_LIST_ALL_STATUS');
  const query = useQuery(CertificationById, { variables: { id, oversees } });
  const data = shownData(query);
  const certification = data?.certification;
  return (
    <Page
      title={t('Certification')}
      actions={
        oversees &&
        certification &&
        (certification.closedAt ? (
          <DownloadButton file="certification.csv" filter={{ id }} />
        ) : (
          may('USER_CERTIFY') && <CloseCertification id={id} />
        ))
      }
    >
      <Loaded query={query} value={certification ?? (query.error ? null : data)}>
        {() =>
          certification ? (
            <>
              <CertificationFacts certification={certification} />
              <ItemsSection certification={certification} isOwn={false} />
              <ItemsSection certification={certification} isOwn />
            </>
          ) : (
            <p className="placeholder card">
              {t('This certification is closed, or has nothing for you to decide.')}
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
