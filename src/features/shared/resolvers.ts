import { notFound } from '../../context';
import { tableOfId, typeOfId } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { DateTime } from './date-time';

export const sharedResolvers: Resolvers = {
  DateTime,
  Node: { __resolveType: ({ id }) => typeOfId(id) as 'User' },
  Query: {
    node(_parent, { id }, context) {
      const table = tableOfId(id);
      if (!table) throw notFound('id');
      return context.get(table, id);
    },
  },
};
