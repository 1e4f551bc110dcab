import { auditEvents, users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { allOf, following, NEWEST_FIRST } from '../../platform/db';
import { Connection, longText, relation, sentenceIn, type Feature } from '../../resources';
import { chainingJob } from './chain';
import { addAuditCommand } from './commands';
import { askedList, changedFields, stateAfter, stateBefore } from './events';
import { AUDIT_DOWNLOAD } from './export';
import { targetName } from './names';

const resolvers: Resolvers = {
  Query: {
    async auditEvents(_parent, args, context) {
      const { ranges, order = NEWEST_FIRST, after = null } = await askedList(context, args);
      const start = following(context.executor.dialect, order, after);
      return new Connection(context, args, {
        table: auditEvents,
        ranges: ranges.map(({ by, where }) => ({ by, where: allOf([where, start]) })),
        order,
      });
    },
  },
  AuditEvent: {
    actor: relation(users, 'actorId'),
    targetName,
    targetUser: relation(users, 'targetId'),
    reason: longText('reason'),
    reasonSentence: sentenceIn('reason'),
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
