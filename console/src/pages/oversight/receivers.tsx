import { useState } from 'react';
import { mutate } from '../../api/client';
import { useData } from '../../api/use-data';
import { usePaging } from '../../api/use-paging';
import { graphql } from '../../generated';
import type { NotificationReceiverStatus, ReceiverFragment } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Select } from '../../ui/fields';
import { Page } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, HIDDEN, PersonLink } from '../../ui/values';
import { inWords } from '../../words';

const Receivers = graphql(`
  query Receivers(
    $status: NotificationReceiverStatus
    $first: Int
    $after: String
    $search: String
  ) {
    notificationReceivers(status: $status, first: $first, after: $after, search: $search) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        ...Receiver
      }
    }
  }

  fragment Receiver on NotificationReceiver {
    id
    name
    kind
    status
    address
    version
    permissions
    owner {
      ...Person
    }
  }
`);

const ActivateReceiver = graphql(`
  mutation ActivateReceiver($id: ID!, $expectedVersion: Int) {
    activateNotificationReceiver(id: $id, expectedVersion: $expectedVersion) {
      __typename
    }
  }
`);

const DeactivateReceiver = graphql(`
  mutation DeactivateReceiver($id: ID!) {
    deactivateNotificationReceiver(id: $id) {
      __typename
    }
  }
`);

export function ReceiversPage() {
  const [status, setStatus] = useState<NotificationReceiverStatus>('INACTIVE');
  const paging = usePaging(status);
  const { data, ...progress } = useData(Receivers, { status, ...paging.variables });
  return (
    <Page
      title="Notification receivers"
      lead="A receiver is told nothing until its address has been approved."
    >
      <PagedTable
        noun="receivers"
        empty={status === 'ACTIVE' ? 'No receiver is active.' : 'No receiver waits for activation.'}
        list={data?.notificationReceivers}
        progress={progress}
        paging={paging}
        rowKey={({ id }) => id}
        filters={
          <Select
            label="State"
            value={status}
            onChange={({ target }) => setStatus(target.value as NotificationReceiverStatus)}
          >
            <option value="INACTIVE">Waiting for activation</option>
            <option value="ACTIVE">Active</option>
          </Select>
        }
        columns={{
          Name: ({ name }) => name,
          Kind: ({ kind }) => inWords(kind),
          Address: ({ address }) => address ?? HIDDEN,
          Owner: ({ owner }) => <PersonLink person={owner} />,
          State: (receiver) => <Badge value={receiver.status} />,
        }}
        actions={(receiver) => <Activation receiver={receiver} />}
      />
    </Page>
  );
}

function Activation({ receiver }: { receiver: ReceiverFragment }) {
  const { id, name, address, status, version, permissions } = receiver;
  if (!permissions.includes('NOTIFICATION_RECEIVER_ACTIVATE')) return null;
  return status === 'INACTIVE' ? (
    <Action
      label="Activate"
      title={`Activate ${name}?`}
      // The version ties the approval to the address on show.
      run={() => mutate(ActivateReceiver, { id, expectedVersion: version })}
      done={`${name} is active.`}
    >
      <p>
        The results of runs will go to <strong>{address ?? 'its address'}</strong>.
      </p>
    </Action>
  ) : (
    <Action
      label="Deactivate"
      tone="danger"
      title={`Deactivate ${name}?`}
      run={() => mutate(DeactivateReceiver, { id })}
      done={`${name} is inactive.`}
    >
      <p>It is told nothing until it is activated again.</p>
    </Action>
  );
}
