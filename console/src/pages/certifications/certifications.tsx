import { useQuery } from '@apollo/client/react';
import { Link, useNavigate } from 'react-router';
import { mutate } from '../../api/client';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import { Action } from '../../ui/action';
import { DayField, endOfDay } from '../../ui/day-field';
import type { Values } from '../../ui/form';
import { useListAddress } from '../../ui/list-address';
import { shownData } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { NONE, Time } from '../../ui/values';
import { t } from '../../words';
import { CertificationState, Progress } from './summary';

const Certifications = graphql(`
  query Certifications($oversees: Boolean!, $after: String, $before: String, $last: Int) {
    certifications(after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...CertificationSummary
      }
    }
  }
`);

const StartCertification = graphql(`
  mutation StartCertification($dueAt: DateTime) {
    startCertification(dueAt: $dueAt) {
      id
    }
  }
`);

export function CertificationsPage() {
  const { may } = useViewer();
  const oversees = may('USER_LIST_ALL_STATUS');
  const address = useListAddress();
  const query = useQuery(Certifications, { variables: { ...address.page, oversees } });
  const noneIsOpen = shownData(query)?.certifications?.nodes.every(({ closedAt }) => closedAt);
  return (
    <Page
      title={t('Certifications')}
      lead={t(
        'A dated list of everyone’s roles, a decision on each by someone else, and a sign-off.',
      )}
      actions={oversees && may('USER_CERTIFY') && noneIsOpen && <Start />}
    >
      <PagedTable
        noun={t('Certifications').toLowerCase()}
        searchable={false}
        empty={
          oversees
            ? t('No certification has been started yet.')
            : t('No open certification has anything for you to decide.')
        }
        query={query}
        list={({ certifications }) => certifications}
        address={address}
        rowKey={({ id }) => id}
        columns={{
          [t('Started')]: ({ id, createdAt }) => (
            <Link to={`/certifications/${id}`}>
              <Time at={createdAt} />
            </Link>
          ),
          [t('State')]: (each) => <CertificationState certification={each} />,
          [t('Due')]: ({ dueAt }) => (dueAt ? <Time at={dueAt} /> : NONE),
          [t('Progress')]: oversees && ((each) => <Progress certification={each} />),
          [t('Signed off')]: oversees && (({ closedAt }) => closedAt && <Time at={closedAt} />),
        }}
      />
    </Page>
  );
}

function Start() {
  const navigate = useNavigate();

  async function start(value: Values) {
    const dueAt = endOfDay(value('dueAt'));
    const { startCertification } = await mutate(StartCertification, { dueAt });
    if (startCertification) await navigate(`/certifications/${startCertification.id}`);
  }

  return (
    <Action
      label={t('Start a certification')}
      submit={t('Start')}
      tone="primary"
      title={t('Start a certification')}
      run={start}
      done={t('The certification has started.')}
    >
      <p>
        {t('It lists everyone’s roles as they are now. Those who may decide on them get a mail.')}
      </p>
      <DayField
        label={t('Due (optional)')}
        name="dueAt"
        hint={t('Reviewers see this day. Nothing happens by itself then.')}
      />
    </Action>
  );
}
