import type { Resolvers } from '../../generated/resolvers';
import { DateTime, notFound } from '../../platform';
import type { Feature } from '../../resources';

const resolvers: Resolvers = {
  DateTime,
  Node: { __resolveType: ({ id }, { services }) => services.catalog.typeOfId(id) as 'User' },
  Query: {
    node(_parent, { id }, context) {
      const table = context.services.catalog.tableOfId(id);
      if (!table) throw notFound('id');

      return context.get(table, id);
    },
  },
};

export const nodeFeature: Feature = { resolvers };
