import { change } from '../../api/change';
import { mutate } from '../../api/client';
import { graphql } from '../../generated';
import type { NotificationReceiverKind } from '../../generated/graphql';
import { Field, Select } from '../../ui/fields';
import { allOr, Filter } from '../../ui/filters';
import type { Values } from '../../ui/form';
import { Badge, HIDDEN, ObjectLinks } from '../../ui/values';
import { t } from '../../words';
import { titleOf } from '../../words/names';
import { defineKind } from './parts/kind';
import { Blocked, type Blockable } from './parts/starter';
import { Activation, DeliveriesSection, SigningSection } from './receiver-parts';

const List = graphql(`
  query ReceiverList(
    $search: String
    $after: String
    $before: String
    $last: Int
    $orderBy: KeylessOrderBy
    $ownerId: ID
    $ownerless: Boolean
    $status: NotificationReceiverStatus
  ) {
    list: notificationReceivers(
      search: $search
      after: $after
      before: $before
      last: $last
      orderBy: $orderBy
      ownerId: $ownerId
      ownerless: $ownerless
      status: $status
    ) {
      totalCount
      pageInfo {
        ...Place
      }
      nodes {
        id
        name
        permissions
        owner {
          ...Person
        }
        kind
        status
        address
        version
        blockedReason
        blockedSentence
      }
    }
  }
`);

const Item = graphql(`
  query ReceiverItem($key: ID!) {
    item: notificationReceiver(id: $key) {
      id
      name
      permissions
      owner {
        ...Person
      }
      version
      createdAt
      updatedAt
      kind
      status
      address
      blockedReason
      blockedSentence
      signingSecret
      plans(first: 25) {
        totalCount
        nodes {
          id
          key
          name
        }
      }
      gatekeepers(first: 25) {
        totalCount
        nodes {
          id
          key
          name
        }
      }
    }
  }
`);

const Create = graphql(`
  mutation CreateReceiver($input: CreateNotificationReceiverInput!) {
    made: createNotificationReceiver(input: $input) {
      id
    }
  }
`);

const Update = graphql(`
  mutation UpdateReceiver($id: ID!, $input: UpdateNotificationReceiverInput!) {
    updateNotificationReceiver(id: $id, input: $input) {
      __typename
    }
  }
`);

const Delete = graphql(`
  mutation DeleteReceiver($id: ID!) {
    deleteNotificationReceiver(id: $id)
  }
`);

const STATES = ['ACTIVE', 'INACTIVE'] as const;

export const RECEIVERS = defineKind({
  type: 'NotificationReceiver',
  title: t('Receivers'),
  lead: t(
    'A receiver is an email address or webhook that is told how runs ended, once it has been activated.',
  ),
  rows: {
    create: 'NOTIFICATION_RECEIVER_CREATE',
    edit: 'NOTIFICATION_RECEIVER_EDIT',
    delete: 'NOTIFICATION_RECEIVER_DELETE',
  },

  list: List,
  filterOf: (address) => ({ status: address.oneOf('state', STATES) }),
  Filters: ({ address }) => (
    <Filter address={address} name="state" label={t('State')} options={allOr(STATES)} />
  ),
  columns: {
    [t('Kind')]: ({ kind }) => titleOf(kind),
    [t('Address')]: ({ address }) => address ?? HIDDEN,
    [t('State')]: (receiver) => <ReceiverState {...receiver} />,
  },
  RowActions: Activation,

  item: Item,
  facts: ({ kind, address, plans, gatekeepers, ...state }) => ({
    [t('Kind')]: titleOf(kind),
    [t('Address')]: address,
    [t('State')]: <ReceiverState {...state} />,
    [t('Plans')]: <ObjectLinks type="Plan" to={plans?.nodes} total={plans?.totalCount} />,
    [t('Gatekeepers')]: (
      <ObjectLinks type="Gatekeeper" to={gatekeepers?.nodes} total={gatekeepers?.totalCount} />
    ),
  }),
  Actions: Activation,
  More: ({ item }) => (
    <>
      {item.signingSecret && <SigningSection item={item} secret={item.signingSecret} />}
      <DeliveriesSection id={item.id} />
    </>
  ),

  Fields: ({ item }) => (
    <>
      {!item && (
        <Select label={t('Kind')} name="kind">
          <option value="EMAIL">{titleOf('EMAIL')}</option>
          <option value="WEBHOOK">{titleOf('WEBHOOK')}</option>
        </Select>
      )}
      <Field
        label={t('Address')}
        name="address"
        hint={t('An email address, or a webhook’s URL. A new address has to be activated.')}
        defaultValue={item?.address ?? ''}
        autoComplete="off"
        required
      />
    </>
  ),
  inputOf: (value: Values) => ({
    name: value('name'),
    kind: value('kind') as NotificationReceiverKind,
    address: value('address'),
  }),
  create: (input) => mutate(Create, { input }),
  update: (id, input) => change(Update, { id, input }),
  remove: (id) => change(Delete, { id }),
  onHandingOn: t('It is inactive until someone activates it again.'),
});

function ReceiverState(item: Blockable & { status: string }) {
  return item.status === 'ACTIVE' && item.blockedReason !== null ? (
    <Blocked item={item} />
  ) : (
    <Badge value={item.status} />
  );
}
