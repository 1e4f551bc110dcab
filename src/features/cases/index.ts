import type { Resolvers } from '../../generated/resolvers';
import { deleteResource } from '../../resources/changes';
import type { Feature } from '../../resources/feature';
import { byId, describedFields } from '../../resources/fields';
import { listOf, listOwned } from '../../resources/lists';
import { createCase, labelsOf, updateCase } from './service';
import { cases } from './table';

const resolvers: Resolvers = {
  Query: { case: byId(cases), cases: listOf(cases) },
  Tenant: { cases: listOf(cases) },
  Case: { ...describedFields('Case'), labels: labelsOf },
  User: { ownedCases: listOwned(cases) },
  Mutation: {
    createCase: (_parent, { input }, tx) => createCase(tx, input),
    updateCase: (_parent, { id, input }, tx) => updateCase(tx, id, input),
    deleteCase: (_parent, { id }, tx) => deleteResource(tx, cases, id),
  },
};

export const caseFeature: Feature = {
  resource: {
    table: cases,
    actions: ['list', 'create', 'read', 'edit', 'delete'],
    passesTo: 'successor',
    countedAs: 'cases',
    aliases: ['cases', 'test case', '用例', '测试用例'],
  },
  resolvers,
  locks: { createCase: 'shared', updateCase: 'shared', deleteCase: 'shared' },
};
