import { notFound, refuseLimitedToken } from '../../context';
import { credentials } from '../../db';
import type { Resolvers } from '../../generated/resolvers';
import { DateTime } from '../../input/date-time';
import type { Feature } from '../../resources/feature';

const resolvers: Resolvers = {
  DateTime,
  Node: { __resolveType: ({ id }, { services }) => services.catalog.typeOfId(id) as 'User' },
  Query: {
    node(_parent, { id }, context) {
      const table = context.services.catalog.tableOfId(id);
      if (!table) throw notFound('id');
      if (table === credentials) refuseLimitedToken(context, 'manage tokens');
      return context.get(table, id);
    },
  },
};

export const nodeFeature: Feature = { resolvers };
