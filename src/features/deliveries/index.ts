import type { Resolvers } from '../../generated/resolvers';
import { allOf, containing, matching, NEWEST_FIRST, sql } from '../../platform/db';
import { Connection, deliveries, searchOf, sentenceIn, type Feature } from '../../resources';
import { addMailCommands } from './commands';
import { Outbox } from './outbox';

const resolvers: Resolvers = {
  Delivery: { reasonSentence: sentenceIn('reason') },
  NotificationReceiver: {
    deliveries({ id }, args, context) {
      const where = allOf([matching({ receiverId: id }), containing(searchOf(context, args))]);
      return new Connection(context, args, {
        table: deliveries,
        ranges: [{ by: 'receiverId', where }],
        order: NEWEST_FIRST,
      });
    },
  },
};

export const deliveryFeature: Feature = {
  tables: [deliveries],
  governed: { Delivery: 'NotificationReceiver' },
  resolvers,
  commands: addMailCommands,
  jobs: (services) => [new Outbox(services)],
  outdated: (cutoff) => [[deliveries, sql`finishedAt < ${cutoff}`]],
};
