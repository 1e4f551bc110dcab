import type { AccessRequestStatus, AccessRequestsQuery } from '../../generated/graphql';
import { Filter } from '../../ui/filters';
import { Page, Section } from '../../ui/page';
import type { Columns } from '../../ui/table';
import { Badge, HIDDEN, Muted, PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { titleOf } from '../../words/names';
import { NamedRole, SCOPES } from '../own-roles/role-link';
import { RoleEnd } from '../roles/role-end';
import { WorkspaceLink } from '../workspaces/workspace-link';
import { Ask } from './ask';
import { useRequests, type AnyRequest } from './lists';
import { Decide, Withdraw } from './request-actions';
import { TwinTables, useTwinAddresses } from './twin-tables';

export function RequestsPage() {
  return (
    <Page
      title={t('Requests')}
      lead={t('Ask for a role. Whoever could give it to you directly decides.')}
      actions={<Ask />}
    >
      <OthersRequests />
      <OwnRequests />
    </Page>
  );
}

const COLUMNS: Columns<AnyRequest> = {
  [t('Workspace')]: ({ workspace, workspaceKey }) =>
    workspaceKey === null ? (
      <Muted>{SCOPES.TENANT}</Muted>
    ) : (
      <>
        {workspace && <WorkspaceLink workspace={workspace} />} <code>{workspaceKey}</code>
      </>
    ),
  [t('Role')]: (request) => (
    <>
      {'roleKey' in request ? <NamedRole {...request} /> : <Badge value={request.role} />}{' '}
      <RoleEnd at={request.expiresAt} />
    </>
  ),
  [t('Reason')]: ({ reason }) => reason,
  [t('State')]: (request) => <Standing request={request} />,
};

// The API's PENDING is also a notification's state, whose Chinese speaks of sending.
const WAITING = 'WAITING';
const ENDED: AccessRequestStatus[] = ['APPROVED', 'DECLINED', 'WITHDRAWN', 'LAPSED'];

function OthersRequests() {
  const addresses = useTwinAddresses('others.');
  const [address] = addresses;
  const status = address.oneOf('state', ENDED) ?? 'PENDING';
  const lists = useRequests(addresses, { own: false, status });
  return (
    <Section title={t('For you to decide')}>
      <TwinTables<AccessRequestsQuery, AnyRequest>
        {...lists}
        noun={t('requests of others')}
        searchable={false}
        empty={
          status === 'PENDING' ? t('No request waits for you.') : t('There is no such request.')
        }
        list={({ accessRequests }) => accessRequests}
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
  const lists = useRequests(useTwinAddresses('own.'), { own: true });
  return (
    <Section title={t('Your requests')}>
      <TwinTables<AccessRequestsQuery, AnyRequest>
        {...lists}
        noun={t('Your requests').toLowerCase()}
        searchable={false}
        empty={t('You have made no request.')}
        list={({ accessRequests }) => accessRequests}
        rowKey={({ id }) => id}
        columns={COLUMNS}
        actions={(request) => request.status === 'PENDING' && <Withdraw request={request} />}
      />
    </Section>
  );
}

function Standing({ request }: { request: AnyRequest }) {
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
