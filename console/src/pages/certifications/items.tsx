import { useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { CertificationItemState, CertifiedItemFragment } from '../../generated/graphql';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, NONE, PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { RoleEnd } from '../roles/role-end';
import { DecideItem } from './decide';
import type { CertificationProps } from './summary';

const CertificationItems = graphql(`
  query CertificationItems(
    $id: ID!
    $state: CertificationItemState
    $decidable: Boolean
    $after: String
    $before: String
    $last: Int
  ) {
    certificationItems(
      certificationId: $id
      state: $state
      decidable: $decidable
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

const WHILE_OPEN: CertificationItemState[] = ['UNDECIDED', 'KEPT', 'REVOKED'];

export function ItemsSection({ certification: { id, closedAt } }: CertificationProps) {
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const address = useListAddress();
  const states = closedAt ? [...WHILE_OPEN, 'UNDECIDABLE' as const] : WHILE_OPEN;
  const canNarrow = oversees && !closedAt;
  const query = useQuery(CertificationItems, {
    variables: {
      ...address.page,
      id,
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
    >
      <PagedTable
        noun={t('Roles').toLowerCase()}
        searchable={false}
        empty={t('There is no such role.')}
        query={query}
        list={({ certificationItems }) => certificationItems}
        address={address}
        rowKey={(item) => item.id}
        filters={
          <>
            <Filter address={address} name="state" label={t('Decision')} options={allOr(states)} />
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
          [t('Person')]: ({ user }) => (user ? <PersonLink person={user} /> : HIDDEN),
          [t('Role')]: ({ role, workspaceKey, expiresAt }) => (
            <>
              <Badge value={role} /> {workspaceKey && <code>{workspaceKey}</code>}{' '}
              <RoleEnd at={expiresAt} />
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
