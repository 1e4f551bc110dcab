import { createHash } from 'node:crypto';
import { factsToward, notFound, reasonOf } from '../../context';
import { users } from '../../db';
import { columnsIn, matrixToCsv, ROWS } from '../../policy';
import type { Resolvers } from '../generated/resolvers';
import { listAllowed } from '../shared/lists';
import { userSearch } from '../users/search';
import { subjectOf } from './subject';
import { whoCanCondition } from './who-can';

export const explainResolvers: Resolvers = {
  Query: {
    permissionMatrix: (_parent, _args, { services: { matrix, bindings } }) => ({
      digest: createHash('sha256').update(matrixToCsv(matrix)).digest('hex'),
      rows: ROWS.map(({ permission, resource, action }) => ({
        ...{ permission, resource, action },
        allowed: columnsIn(matrix[permission]),
        fields: bindings.fields[permission],
      })),
    }),
    async explain(_parent, args, context) {
      const { permission } = args;
      const userId = args.userId ?? context.userId;
      const isSelf = userId === context.userId;
      const principal = isSelf
        ? context.principal
        : await context.principalOf((await context.get(users, userId, 'userId')).id);
      if (!principal) throw notFound('userId');
      const subject = await subjectOf(context, args);
      const decision = principal.decide(permission, factsToward(principal, permission, subject));
      return {
        ...decision,
        reason: await reasonOf(context, decision, subject, isSelf ? 'you' : 'they'),
      };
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
