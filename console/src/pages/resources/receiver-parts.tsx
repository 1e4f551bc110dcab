import { useQuery } from '@apollo/client/react';
import { change } from '../../api/change';
import { graphql } from '../../generated';
import type { NotificationReceiverStatus } from '../../generated/graphql';
import { Action } from '../../ui/action';
import { Select } from '../../ui/fields';
import { useListAddress } from '../../ui/list-address';
import { Section } from '../../ui/page';
import { PagedTable } from '../../ui/paged-table';
import { Badge, Time } from '../../ui/values';
import { rich, t } from '../../words';
import { fromServer } from '../../words/from-server';
import type { Summary } from './parts/kind';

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

const RotateSecret = graphql(`
  mutation RotateSecret($id: ID!, $overlapHours: Int!) {
    rotateNotificationReceiverSecret(id: $id, overlapHours: $overlapHours) {
      __typename
    }
  }
`);

const Deliveries = graphql(`
  query Deliveries($id: ID!, $search: String, $after: String, $before: String, $last: Int) {
    notificationReceiver(id: $id) {
      deliveries(search: $search, after: $after, before: $before, last: $last) {
        totalCount
        pageInfo {
          ...Place
        }
        nodes {
          id
          createdAt
          status
          attempts
          reason
          reasonSentence
        }
      }
    }
  }
`);

interface Receiver extends Summary {
  status: NotificationReceiverStatus;
  address: string | null;
  version: number | null;
}

export function Activation({ item }: { item: Receiver }) {
  const { id, name, address, status, version } = item;
  return status === 'INACTIVE' ? (
    <Action
      label={t('Activate')}
      title={t('Activate {name}?', { name })}
      on={item}
      needs={['NOTIFICATION_RECEIVER_ACTIVATE']}
      // The version ties the approval to the address on show.
      change={() => change(ActivateReceiver, { id, expectedVersion: version })}
      done={t('{name} is active.', { name })}
    >
      <p>
        {rich('The results of runs will go to {address}.', {
          address: <strong>{address ?? name}</strong>,
        })}
      </p>
    </Action>
  ) : (
    <Action
      label={t('Deactivate')}
      tone="danger"
      title={t('Deactivate {name}?', { name })}
      on={item}
      needs={['NOTIFICATION_RECEIVER_ACTIVATE']}
      change={() => change(DeactivateReceiver, { id })}
      done={t('{name} is inactive.', { name })}
    >
      <p>{t('It is told nothing until it is activated again.')}</p>
    </Action>
  );
}

export function SigningSection({ item, secret }: { item: Receiver; secret: string }) {
  return (
    <Section
      title={t('Signing secret')}
      lead={t('Your webhook checks each call with it.')}
      actions={
        <Action
          label={t('Replace secret')}
          tone="danger"
          isFinal
          title={t('Replace the secret of {name}?', { name: item.name })}
          on={item}
          needs={['NOTIFICATION_RECEIVER_EDIT']}
          change={(value) =>
            change(RotateSecret, { id: item.id, overlapHours: Number(value('overlapHours')) })
          }
          done={t('The secret is replaced.')}
        >
          <Select label={t('The old secret stops working')} name="overlapHours">
            <option value="24">{t('In a day')}</option>
            <option value="0">{t('At once')}</option>
          </Select>
        </Action>
      }
    >
      <details>
        <summary>{t('Show the secret')}</summary>
        <code>{secret}</code>
      </details>
    </Section>
  );
}

export function DeliveriesSection({ id }: { id: string }) {
  const address = useListAddress();
  const query = useQuery(Deliveries, { variables: { id, ...address.variables } });
  return (
    <Section title={t('Notifications')}>
      <PagedTable
        noun={t('Notifications').toLowerCase()}
        short
        empty={t('Nothing has been sent to it.')}
        query={query}
        list={(data) => data.notificationReceiver?.deliveries}
        address={address}
        rowKey={(delivery) => delivery.id}
        columns={{
          [t('When')]: ({ createdAt }) => <Time at={createdAt} />,
          [t('State')]: ({ status }) => <Badge value={status} />,
          [t('Attempts')]: ({ attempts }) => attempts,
          [t('Reason')]: ({ reason, reasonSentence }) =>
            reason && fromServer(reason, reasonSentence),
        }}
      />
    </Section>
  );
}
