import { auditEvents, users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { NEWEST_FIRST } from '../../platform/db';
import { Connection, longText, relation, type Feature } from '../../resources';
import { chainingJob } from './chain';
import { addAuditCommand } from './commands';
import { askedList, changedFields, stateAfter, stateBefore } from './events';
import { AUDIT_DOWNLOAD } from './export';
import { targetName } from './names';

const resolvers: Resolvers = {
  Query: {
    auditEvents: async (_parent, args, context) =>
      new Connection(context, args, {
        table: auditEvents,
        order: NEWEST_FIRST,
        ...(await askedList(context, args)),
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
  jobs: (services) => [chainingJob(services)],
};
