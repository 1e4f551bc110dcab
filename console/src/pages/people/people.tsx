import { useQuery } from '@apollo/client/react';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { UserStatus } from '../../generated/graphql';
import { allOr, Filter, orderOf, SortFilter } from '../../ui/filters';
import { useListAddress } from '../../ui/list-address';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, PersonLink } from '../../ui/values';
import { t } from '../../words';
import { RoleEnd } from '../roles/role-end';
import { Invite, RefusedInvitations } from './invite';

const People = graphql(`
  query People(
    $status: [UserStatus!]!
    $seesStates: Boolean!
    $orderBy: KeylessOrderBy
    $search: String
    $after: String
    $before: String
    $last: Int
  ) {
    users(
      status: $status
      orderBy: $orderBy
      search: $search
      after: $after
      before: $before
      last: $last
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Person
        isGlobalAdmin
        globalAdminExpiresAt
        status @include(if: $seesStates)
      }
    }
  }
`);

const STATES: UserStatus[] = ['ACTIVE', 'INVITED', 'SUSPENDED', 'DISABLED'];

export function PeoplePage() {
  const seesStates = useViewer().may('USER_LIST_ALL_STATUS');
  const address = useListAddress();
  const state = seesStates ? address.oneOf('state', STATES) : 'ACTIVE';
  const query = useQuery(People, {
    variables: {
      ...address.variables,
      orderBy: orderOf(address),
      status: state ? [state] : STATES,
      seesStates,
    },
  });
  return (
    <Page
      title={t('People')}
      lead={
        seesStates
          ? t('Everyone in the tenant. Open a person to change their access.')
          : t('The active people of the tenant.')
      }
      actions={<Invite />}
    >
      <RefusedInvitations />
      <PagedTable
        noun={t('People').toLowerCase()}
        empty={t('There is nobody to show.')}
        query={query}
        list={({ users }) => users}
        address={address}
        rowKey={({ id }) => id}
        filters={
          <>
            {seesStates && (
              <Filter address={address} name="state" label={t('State')} options={allOr(STATES)} />
            )}
            <SortFilter address={address} />
          </>
        }
        columns={{
          [t('Name')]: (person) => (
            <>
              <PersonLink person={person} />{' '}
              {person.isGlobalAdmin && <Badge value="GLOBAL_ADMIN" />}{' '}
              <RoleEnd at={person.globalAdminExpiresAt} />
            </>
          ),
          [t('Email')]: ({ email }) => email ?? HIDDEN,
          [t('State')]: seesStates && (({ status }) => status && <Badge value={status} />),
        }}
      />
    </Page>
  );
}
