import { useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import type { CertificationItemState, CertifiedRole } from '../../generated/graphql';
import { allOr, Filter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { shownData } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { useOnceTrue } from '../../ui/use-once-true';
import { Badge, Muted, NONE, PersonLink, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { fromServer } from '../../words/from-server';
import { NamedRole } from '../own-roles/role-link';
import { RoleEnd } from '../roles/role-end';
import { DecideItem } from './decide';
import { CertificationItems, isOwnRole, itemsIn, type Item } from './item-list';
import { Holder, itemFilterOf, ItemFilters } from './item-parts';
import { KeepAll } from './keep-all';
import type { CertificationProps } from './summary';

const ROLES: CertifiedRole[] = ['GLOBAL_ADMIN', 'ADMIN', 'MEMBER'];
const WHILE_OPEN: CertificationItemState[] = ['UNDECIDED', 'KEPT', 'REVOKED'];

export function ItemsSection({
  certification: { id, closedAt },
  isOwn,
}: CertificationProps & { isOwn: boolean }) {
  const oversees = useViewer().may('USER_LIST_ALL_STATUS');
  const address = useListAddress(isOwn ? 'own-' : '');
  const states = closedAt ? [...WHILE_OPEN, 'UNDECIDABLE' as const] : WHILE_OPEN;
  const canNarrow = oversees && !closedAt;
  const filter = { ...itemFilterOf(address), id, isOwn, role: address.oneOf('role', ROLES) };
  const query = useQuery(CertificationItems, {
    variables: {
      ...address.page,
      ...filter,
      state: address.oneOf('state', states),
      decidable: canNarrow && address.get('show') === 'decidable' ? true : undefined,
    },
  });
  // Most tenants have no roles of their own.
  const hasAny = (itemsIn(shownData(query))?.totalCount ?? 0) > 0;
  if (!useOnceTrue(!isOwn || hasAny || location.search.includes('own-'))) return null;
  const title = oversees ? t('Roles') : t('For you to decide');
  return (
    <Section
      title={isOwn ? t('Own roles') : title}
      lead={t(
        'As they were when it started. Each is decided by someone who may take it away, and never by its holder.',
      )}
      actions={!closedAt && <KeepAll filter={filter} />}
    >
      <PagedTable
        noun={(isOwn ? t('Own roles') : t('Roles')).toLowerCase()}
        empty={t('There is no such role.')}
        query={query}
        list={itemsIn}
        address={address}
        rowKey={(item) => item.id}
        filters={
          <>
            <Filter address={address} name="state" label={t('Decision')} options={allOr(states)} />
            {!isOwn && (
              <Filter address={address} name="role" label={t('Role')} options={allOr(ROLES)} />
            )}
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
          [t('Role')]: (item) => <HeldRole item={item} isOpen={!closedAt} />,
          [t('Last used')]: ({ lastUsedOn, groupName }) =>
            !groupName && (lastUsedOn ?? <Muted>{t('Not recorded')}</Muted>),
          [t('Findings')]: ({ findings }) =>
            findings.length === 0
              ? NONE
              : findings.map(({ message, sentence }) => (
                  <p key={message} className="finding">
                    {fromServer(message, sentence)}
                  </p>
                )),
          [t('Decision')]: (item) => <Decision item={item} />,
        }}
        actions={closedAt ? undefined : (item) => item.mayDecide && <DecideItem item={item} />}
      />
    </Section>
  );
}

function HeldRole({ item, isOpen }: { item: Item; isOpen: boolean }) {
  const { workspaceKey, expiresAt, state } = item;
  return (
    <>
      {isOwnRole(item) ? <NamedRole {...item} /> : <Badge value={item.role} />}{' '}
      {workspaceKey && <code>{workspaceKey}</code>} <RoleEnd at={expiresAt} />
      {isOpen && state === 'UNDECIDED' && !isOwnRole(item) && item.presentRole !== item.role && (
        <p className="finding">
          {item.presentRole
            ? rich('Now: {role}', { role: <Badge value={item.presentRole} /> })
            : t('They no longer have it.')}
        </p>
      )}
    </>
  );
}

function Decision({ item }: { item: Item }) {
  const { state, decidedAt, decidedBy, reason } = item;
  const roleAfter = isOwnRole(item) ? null : item.roleAfter;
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
