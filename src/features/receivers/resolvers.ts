import {
  allOf,
  containing,
  deliveries,
  gatekeeperReceivers,
  matching,
  planReceivers,
  receivers,
  TRUE,
} from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { Connection, searchOf } from '../shared/connection';
import { byId, ownedFields } from '../shared/fields';
import { listParents } from '../shared/links';
import { listAllowed, listOf } from '../shared/lists';
import { createReceiver, deleteReceiver, setReceiverStatus, updateReceiver } from './service';

export const receiverResolvers: Resolvers = {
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
  NotificationReceiver: {
    ...ownedFields('NotificationReceiver'),
    plans: listParents(planReceivers),
    gatekeepers: listParents(gatekeeperReceivers),
    deliveries({ id }, args, context) {
      const where = allOf([matching({ receiverId: id }), containing(searchOf(context, args))]);
      return new Connection(context, args, {
        table: deliveries,
        ranges: [{ by: 'receiverId', where }],
        newestFirst: true,
      });
    },
  },
  Mutation: {
    createNotificationReceiver: (_parent, { input }, tx) => createReceiver(tx, input),
    updateNotificationReceiver: (_parent, { id, input }, tx) => updateReceiver(tx, id, input),
    deleteNotificationReceiver: (_parent, { id }, tx) => deleteReceiver(tx, id),
    activateNotificationReceiver: (_parent, args, tx) => setReceiverStatus(tx, args, 'ACTIVE'),
    deactivateNotificationReceiver: (_parent, args, tx) => setReceiverStatus(tx, args, 'INACTIVE'),
  },
};
