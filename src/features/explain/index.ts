import { asEnum, reasonOf, users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { notFound } from '../../platform';
import { listAllowed, userSearch, type Feature } from '../../resources';
import { subjectOf } from './subject';
import { whoCanCondition } from './who-can';

const resolvers: Resolvers = {
  Query: {
    async explain(_parent, args, context) {
      const { permission } = args;
      const userId = args.userId ?? context.userId;
      const isSelf = userId === context.userId;
      const principal = isSelf
        ? context.principal
        : await context.principalOf((await context.get(users, userId, 'userId')).id);
      if (!principal) throw notFound('userId');
      const subject = await subjectOf(context, args);
      const { allowed, held, grantedBy } = principal.decide(
        permission,
        principal.factsToward(permission, subject),
      );
      const reason = await reasonOf(context, principal, permission, subject);
      return { allowed, held: held.map(asEnum), grantedBy: grantedBy.map(asEnum), reason };
    },
    whoCan: async (_parent, args, context, info) =>
      listAllowed(
        users,
        { args, context, info },
        {
          filter: await whoCanCondition(context, args.permission, await subjectOf(context, args)),
          search: (text) => userSearch(context, text),
        },
      ),
  },
};

export const explainFeature: Feature = { resolvers };
