import { builtInColumns, reasonOf, users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { notFound } from '../../platform';
import { listAllowed, rolesNamed, userSearch, type Feature } from '../../resources';
import { liftingRole } from './lifting-role';
import { subjectOf } from './subject';
import { whoCanCondition } from './who-can';

/** Its lists have the names of columns, built-in or not. */
export interface Explained {
  allowed: boolean;
  held: string[];
  grantedBy: string[];
  reason: string;
}

const resolvers: Resolvers = {
  Explanation: {
    held: ({ held }, _args, { principal }) => builtInColumns(principal.model, held),
    grantedBy: ({ grantedBy }, _args, { principal }) => builtInColumns(principal.model, grantedBy),
    heldRoles: ({ held }, _args, context) => rolesNamed(context, held),
    grantedByRoles: ({ grantedBy }, _args, context) => rolesNamed(context, grantedBy),
  },
  Query: {
    liftingRole: (_parent, args, context) => liftingRole(context, args),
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
      return { allowed, held, grantedBy, reason };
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
