import { notFound, type Context } from '../../context';
import { allOf, auditEvents, containing, NEWEST_FIRST, users } from '../../db';
import type { Resolvers } from '../../generated/resolvers';
import { Connection, searchOf } from '../../resources/connection';
import type { Feature } from '../../resources/feature';
import { relation } from '../../resources/fields';
import { longText } from '../../resources/long-text';
import { changedFields, eventRange, stateAfter, stateBefore } from './events';

/** An object that was deleted is still known by its events. */
async function assertKnown(context: Context, targetId: string): Promise<void> {
  const table = context.services.catalog.tableOfId(targetId);
  const known =
    table &&
    ((await context.load(table, targetId)) ??
      (await context.store.first(auditEvents, { targetId })));
  if (!known) throw notFound('targetId');
}

const resolvers: Resolvers = {
  Query: {
    async auditEvents(_parent, args, context) {
      if (args.actorId != null) await context.get(users, args.actorId, 'actorId');
      if (args.targetId != null) await assertKnown(context, args.targetId);
      const { by, where } = eventRange(args);
      const ranges = [{ by, where: allOf([where, containing(searchOf(context, args))]) }];
      return new Connection(context, args, { table: auditEvents, ranges, order: NEWEST_FIRST });
    },
  },
  AuditEvent: {
    actor: relation(users, 'actorId'),
    reason: longText('reason'),
    before: (event, _args, context) => stateBefore(context, event),
    after: (event, _args, context) => stateAfter(context, event),
    changedFields,
  },
};

export const auditFeature: Feature = {
  tables: [auditEvents],
  resolvers,
};
