import { useQuery } from '@apollo/client/react';
import { graphql } from '../../generated';
import type { AccessRequestStatus, RequestFragment } from '../../generated/graphql';
import { Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { Page, Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import type { Columns } from '../../ui/table';
import { Badge, HIDDEN, PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { titleOf } from '../../words/names';
import { RoleEnd } from '../roles/role-end';
import { WorkspaceLink } from '../workspaces/workspace-link';
import { Ask } from './ask';
import { Decide, Withdraw } from './request-actions';

const AccessRequests = graphql(`
  query AccessRequests(
    $own: Boolean!
    $status: AccessRequestStatus
    $after: String
    $before: String
    $last: Int
  ) {
    accessRequests(own: $own, status: $status, after: $after, before: $before, last: $last) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Request
      }
    }
  }

  fragment Request on AccessRequest {
    id
    user {
      ...Person
    }
    workspaceKey
    workspace {
      ...WorkspaceSummary
    }
    role
    reason
    expiresAt
    status
    mayDecide
    lapsesAt
    decidedAt
    decidedBy {
      ...Person
    }
    decisionReason
  }
`);

export function RequestsPage() {
  return (
    <Page
      title={t('Requests')}
      lead={t('Ask for a role in a workspace. Whoever could give it to you directly decides.')}
      actions={<Ask />}
    >
      <OthersRequests />
      <OwnRequests />
    </Page>
  );
}

const COLUMNS: Columns<RequestFragment> = {
  [t('Workspace')]: ({ workspace, workspaceKey }) => (
    <>
      {workspace && <WorkspaceLink workspace={workspace} />} <code>{workspaceKey}</code>
    </>
  ),
  [t('Role')]: ({ role, expiresAt }) => (
    <>
      <Badge value={role} /> <RoleEnd at={expiresAt} />
    </>
  ),
  [t('Reason')]: ({ reason }) => reason,
  [t('State')]: (request) => <Standing request={request} />,
};

// The API's PENDING is also a notification's state, whose Chinese speaks of sending.
const WAITING = 'WAITING';
const ENDED: AccessRequestStatus[] = ['APPROVED', 'DECLINED', 'WITHDRAWN', 'LAPSED'];

function OthersRequests() {
  const address = useListAddress('others.');
  const status = address.oneOf('state', ENDED) ?? 'PENDING';
  const query = useQuery(AccessRequests, {
    variables: { ...address.page, own: false, status },
  });
  return (
    <Section title={t('For you to decide')}>
      <PagedTable
        noun={t('requests of others')}
        searchable={false}
        empty={
          status === 'PENDING' ? t('No request waits for you.') : t('There is no such request.')
        }
        query={query}
        list={({ accessRequests }) => accessRequests}
        address={address}
        rowKey={({ id }) => id}
        filters={
          <Filter
            address={address}
            name="state"
            label={t('State')}
            options={[
              ['', titleOf(WAITING)],
              ...ENDED.map((state): [string, string] => [state, titleOf(state)]),
            ]}
          />
        }
        columns={{
          [t('Person')]: ({ user }) => (user ? <PersonLink person={user} /> : HIDDEN),
          ...COLUMNS,
        }}
        actions={(request) => request.mayDecide && <Decide request={request} />}
      />
    </Section>
  );
}

function OwnRequests() {
  const address = useListAddress('own.');
  const query = useQuery(AccessRequests, { variables: { ...address.page, own: true } });
  return (
    <Section title={t('Your requests')}>
      <PagedTable
        noun={t('Your requests').toLowerCase()}
        searchable={false}
        empty={t('You have made no request.')}
        query={query}
        list={({ accessRequests }) => accessRequests}
        address={address}
        rowKey={({ id }) => id}
        columns={COLUMNS}
        actions={(request) => request.status === 'PENDING' && <Withdraw request={request} />}
      />
    </Section>
  );
}

function Standing({ request }: { request: RequestFragment }) {
  const { status, lapsesAt, decidedAt, decidedBy, decisionReason } = request;
  const time = <Time at={decidedAt ?? lapsesAt} />;
  return (
    <>
      <Badge value={status === 'PENDING' ? WAITING : status} />
      <p className="muted">
        {status === 'PENDING'
          ? rich('Lapses on {time}', { time })
          : decidedBy
            ? rich('{time}, by {person}', { time, person: <PersonLink person={decidedBy} /> })
            : time}
      </p>
      {decisionReason && (
        <p className="muted">{t('Reason: {reason}', { reason: decisionReason })}</p>
      )}
    </>
  );
}
