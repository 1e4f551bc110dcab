import { matching, TRUE } from '../../db';
import type { Resolvers } from '../../generated/resolvers';
import type { Feature } from '../../resources/feature';
import { byId, ownedFields } from '../../resources/fields';
import { listAllowed, listOf, listOwned } from '../../resources/lists';
import {
  createReceiver,
  deleteReceiver,
  rotateSecret,
  setReceiverStatus,
  updateReceiver,
} from './service';
import { receivers } from './table';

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
  NotificationReceiver: ownedFields('NotificationReceiver'),
  Mutation: {
    createNotificationReceiver: (_parent, { input }, tx) => createReceiver(tx, input),
    updateNotificationReceiver: (_parent, { id, input }, tx) => updateReceiver(tx, id, input),
    deleteNotificationReceiver: (_parent, { id }, tx) => deleteReceiver(tx, id),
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
    changesWhenPassed: { status: 'INACTIVE' },
    countedAs: 'notificationReceivers',
    actionAliases: { activate: ['激活', '启用'] },
    aliases: ['notification receivers', '通知接收者', '通知接收人', '通知接收器'],
  },
  resolvers,
  locks: { createNotificationReceiver: 'shared' },
};
