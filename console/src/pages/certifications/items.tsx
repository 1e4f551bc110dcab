import { useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type {
  CertificationItemState,
  CertifiedItemFragment,
  CertifiedRole,
} from '../../generated/graphql';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, NONE, PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { RoleEnd } from '../roles/role-end';
import { DecideItem } from './decide';
import { Holder, itemFilterOf, ItemFilters } from './item-parts';
import { KeepAll } from './keep-all';
import type { CertificationProps } from './summary';

const CertificationItems = graphql(`
  query CertificationItems(
    $id: ID!
    $state: CertificationItemState
    $decidable: Boolean
    $search: String
    $workspaceId: ID
    $role: CertifiedRole
    $hasFindings: Boolean
    $after: String
    $before: String
    $last: Int
  ) {
    certificationItems(
      certificationId: $id
      state: $state
      decidable: $decidable
      search: $search
      workspaceId: $workspaceId
      role: $role
      hasFindings: $hasFindings
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...CertifiedItem
      }
    }
  }

  fragment CertifiedItem on CertificationItem {
    ...CertifiedSeat
    expiresAt
    findings {
      message
    }
    state
    mayDecide
    decidedBy {
      ...Person
    }
    decidedAt
    reason
    roleAfter
  }
`);

const ROLES: CertifiedRole[] = ['GLOBAL_ADMIN', 'ADMIN', 'MEMBER'];
const WHILE_OPEN: CertificationItemState[] = ['UNDECIDED', 'KEPT', 'REVOKED'];

export function ItemsSection({ certification: { id, closedAt } }: CertificationProps) {
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const address = useListAddress();
  const states = closedAt ? [...WHILE_OPEN, 'UNDECIDABLE' as const] : WHILE_OPEN;
  const canNarrow = oversees && !closedAt;
  const filter = { ...itemFilterOf(address), id, role: address.oneOf('role', ROLES) };
  const query = useQuery(CertificationItems, {
    variables: {
      ...address.page,
      ...filter,
      state: address.oneOf('state', states),
      decidable: canNarrow && address.get('show') === 'decidable' ? true : undefined,
    },
  });
  return (
    <Section
      title={oversees ? t('Roles') : t('For you to decide')}
      lead={t(
        'As they were when it started. Each is decided by someone who may take it away, and never by its holder.',
      )}
      actions={!closedAt && <KeepAll filter={filter} />}
    >
      <PagedTable
        noun={t('Roles').toLowerCase()}
        empty={t('There is no such role.')}
        query={query}
        list={({ certificationItems }) => certificationItems}
        address={address}
        rowKey={(item) => item.id}
        filters={
          <>
            <Filter address={address} name="state" label={t('Decision')} options={allOr(states)} />
            <Filter address={address} name="role" label={t('Role')} options={allOr(ROLES)} />
            <ItemFilters address={address} />
            {canNarrow && (
              <Filter
                address={address}
                name="show"
                label={t('Reviewer')}
                options={[
                  ['', t('Anyone')],
                  ['decidable', t('Me')],
                ]}
              />
            )}
          </>
        }
        columns={{
          [t('Person')]: ({ user, groupName: name }) =>
            name ? t('the group {name}', { name }) : <Holder user={user} />,
          [t('Role')]: ({ role, presentRole, workspaceKey, expiresAt, state }) => (
            <>
              <Badge value={role} /> {workspaceKey && <code>{workspaceKey}</code>}{' '}
              <RoleEnd at={expiresAt} />
              {!closedAt && state === 'UNDECIDED' && presentRole !== role && (
                <p className="finding">
                  {presentRole
                    ? rich('Now: {role}', { role: <Badge value={presentRole} /> })
                    : t('They no longer have it.')}
                </p>
              )}
            </>
          ),
          [t('Findings')]: ({ findings }) =>
            findings.length === 0
              ? NONE
              : findings.map(({ message }) => (
                  <p key={message} className="finding">
                    {fromServer(message)}
                  </p>
                )),
          [t('Decision')]: (item) => <Decision item={item} />,
        }}
        actions={closedAt ? undefined : (item) => item.mayDecide && <DecideItem item={item} />}
      />
    </Section>
  );
}

function Decision({ item }: { item: CertifiedItemFragment }) {
  const { state, decidedAt, decidedBy, reason, roleAfter } = item;
  const person = decidedBy ? <PersonLink person={decidedBy} /> : t('Someone hidden from you');
  const lines = [
    decidedAt && rich('{time}, by {person}', { time: <Time at={decidedAt} />, person }),
    state === 'REVOKED' && roleAfter === 'MEMBER' && t('They stayed as a plain member.'),
    reason && t('Reason: {reason}', { reason }),
  ];
  return (
    <>
      <Badge value={state} />
      {lines.filter(Boolean).map((line, index) => (
        <p key={index} className="muted">
          {line}
        </p>
      ))}
    </>
  );
}
