import { deleteOwned, receivers } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { openSecret } from '../../platform';
import { matching, TRUE } from '../../platform/db';
import {
  blockedFields,
  byId,
  listAllowed,
  listOf,
  listOwned,
  ownedFields,
  type Feature,
} from '../../resources';
import { STOPPED_RECEIVERS, whyReceiverIsBlocked } from './blocking';
import { createReceiver, rotateSecret, setReceiverStatus, updateReceiver } from './service';

const resolvers: Resolvers = {
  Query: {
    notificationReceiver: byId(receivers),
    notificationReceivers: (_parent, args, context, info) =>
      listAllowed(
        receivers,
        { args, context, info },
        { filter: args.status ? matching({ status: args.status }) : TRUE },
      ),
  },
  Tenant: { notificationReceivers: listOf(receivers) },
  User: { ownedNotificationReceivers: listOwned(receivers) },
  NotificationReceiver: {
    ...ownedFields('NotificationReceiver'),
    ...blockedFields(whyReceiverIsBlocked),
    signingSecret: (receiver, _args, { services }) =>
      receiver.signingSecret &&
      openSecret(services.settings, receivers, receiver, receiver.signingSecret),
  },
  Mutation: {
    createNotificationReceiver: (_parent, { input }, tx) => createReceiver(tx, input),
    updateNotificationReceiver: (_parent, { id, input }, tx) => updateReceiver(tx, id, input),
    deleteNotificationReceiver: async (_parent, { id }, tx) =>
      deleteOwned(tx, receivers, await tx.get(receivers, id)),
    rotateNotificationReceiverSecret: (_parent, args, tx) => rotateSecret(tx, args),
    activateNotificationReceiver: (_parent, args, tx) => setReceiverStatus(tx, args, 'ACTIVE'),
    deactivateNotificationReceiver: (_parent, args, tx) => setReceiverStatus(tx, args, 'INACTIVE'),
  },
};

export const receiverFeature: Feature = {
  resource: {
    table: receivers,
    actions: ['list', 'create', 'read', 'edit', 'delete', 'activate'],
    passesTo: 'nobody',
    countedAs: 'notificationReceivers',
    actionAliases: { activate: ['激活', '启用'] },
    aliases: ['notification receivers', '通知接收者', '通知接收人', '通知接收器'],
  },
  resolvers,
  stoppable: STOPPED_RECEIVERS,
  locks: { createNotificationReceiver: 'shared' },
};
