import { auditEvents, users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { NEWEST_FIRST } from '../../platform/db';
import { Connection, longText, relation, type Feature } from '../../resources';
import { addAuditCommand } from './commands';
import { askedRanges, changedFields, stateAfter, stateBefore } from './events';
import { AUDIT_DOWNLOAD } from './export';
import { targetName } from './names';

const resolvers: Resolvers = {
  Query: {
    auditEvents: async (_parent, args, context) =>
      new Connection(context, args, {
        table: auditEvents,
        ranges: await askedRanges(context, args),
        order: NEWEST_FIRST,
      }),
  },
  AuditEvent: {
    actor: relation(users, 'actorId'),
    targetName,
    targetUser: relation(users, 'targetId'),
    reason: longText('reason'),
    before: (event, _args, context) => stateBefore(context, event),
    after: (event, _args, context) => stateAfter(context, event),
    changedFields,
  },
  AuditState: {
    owner: ({ ownerId }, _args, context) => context.load(users, ownerId ?? null),
    successor: ({ successorId }, _args, context) => context.load(users, successorId ?? null),
  },
};

export const auditFeature: Feature = {
  tables: [auditEvents],
  resolvers,
  downloads: [AUDIT_DOWNLOAD],
  commands: addAuditCommand,
};
