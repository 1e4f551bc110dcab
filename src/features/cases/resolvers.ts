import { cases, pipelineCases } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { byId, ownedFields } from '../shared/fields';
import { listParents } from '../shared/links';
import { listOf } from '../shared/lists';
import { createCase, deleteCase, labelsOf, updateCase } from './service';

export const caseResolvers: Resolvers = {
  Query: { case: byId(cases), cases: listOf(cases) },
  Tenant: { cases: listOf(cases) },
  Case: { ...ownedFields('Case'), labels: labelsOf, pipelines: listParents(pipelineCases) },
  Mutation: {
    createCase: (_parent, { input }, tx) => createCase(tx, input),
    updateCase: (_parent, { id, input }, tx) => updateCase(tx, id, input),
    deleteCase: (_parent, { id }, tx) => deleteCase(tx, id),
  },
};
