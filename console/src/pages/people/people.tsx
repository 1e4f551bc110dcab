import { useState } from 'react';
import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { useViewer } from '../../api/viewer';
import { graphql } from '../../generated';
import type { UserStatus } from '../../generated/graphql';
import { Select } from '../../ui/fields';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, PersonLink } from '../../ui/values';
import { inWords } from '../../words';
import { Invite } from './invite';

const People = graphql(`
  query People(
    $status: [UserStatus!]!
    $seesStates: Boolean!
    $first: Int
    $after: String
    $search: String
  ) {
    users(status: $status, first: $first, after: $after, search: $search) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Person
        email
        isGlobalAdmin
        status @include(if: $seesStates)
      }
    }
  }
`);

const STATES: UserStatus[] = ['ACTIVE', 'INVITED', 'SUSPENDED', 'DISABLED'];

export function PeoplePage() {
  const { may } = useViewer();
  const seesStates = may('USER_LIST_ALL_STATUS');
  const [state, setState] = useState('');
  const paging = usePaging(state);
  const status = STATES.filter((one) => (seesStates ? !state || one === state : one === 'ACTIVE'));
  const { data, ...progress } = useData(People, { status, seesStates, ...paging.variables });
  return (
    <Page
      title="People"
      lead={
        seesStates
          ? 'Everyone in the tenant. Open a person to change their access.'
          : 'The active people of the tenant.'
      }
      actions={may('USER_ADD') && <Invite />}
    >
      <PagedTable
        noun="people"
        empty="There is nobody to show."
        list={data?.users}
        progress={progress}
        paging={paging}
        rowKey={({ id }) => id}
        filters={
          seesStates && (
            <Select label="State" value={state} onChange={({ target }) => setState(target.value)}>
              <option value="">All</option>
              {STATES.map((one) => (
                <option key={one} value={one}>
                  {inWords(one)}
                </option>
              ))}
            </Select>
          )
        }
        columns={{
          Name: (person) => (
            <>
              <PersonLink person={person} />{' '}
              {person.isGlobalAdmin && <Badge value="GLOBAL_ADMIN" />}
            </>
          ),
          Email: ({ email }) => email ?? HIDDEN,
          State: seesStates && ((person) => person.status && <Badge value={person.status} />),
        }}
      />
    </Page>
  );
}
