import type { GraphQLResolveInfo } from 'graphql';
import { noteUseOfField, scopeOfField, type Context } from '../../access';
import type { QueryCasesArgs, Resolvers } from '../../generated/resolvers';
import { cleanOptionalName } from '../../platform';
import { allOf, matching, TRUE, type NodeRow } from '../../platform/db';
import {
  byId,
  byKey,
  deleteResource,
  describedFields,
  listAllowed,
  type Feature,
  type ListArguments,
} from '../../resources';
import { cleanLabels, countLabels, havingLabels, labelsOf } from './labels';
import { createCase, updateCase } from './service';
import { caseLabels, cases, caseTexts } from './table';
import { havingWords } from './words';

type CaseArguments = ListArguments & Pick<QueryCasesArgs, 'labels' | 'executor' | 'words'>;

/** With `column`, the cases in which it holds the id of the field's object. */
const listCases =
  (column?: string) =>
  (parent: unknown, args: CaseArguments, context: Context, info: GraphQLResolveInfo) => {
    const { settings } = context.services;
    const labels = cleanLabels(settings, args.labels);
    const executor = cleanOptionalName(settings, args.executor, 'executor');
    return listAllowed(
      cases,
      { args, context, info },
      {
        parent: column === undefined ? undefined : [column, (parent as NodeRow).id],
        filter: allOf([
          havingLabels(context, labels),
          havingWords(context, args.words),
          executor === null ? TRUE : matching({ executor }),
        ]),
        filtered: [
          ...(labels.length > 0 ? ['labels'] : []),
          ...(executor === null ? [] : ['executor']),
        ],
      },
    );
  };

const resolvers: Resolvers = {
  Query: {
    caseLabels: (_parent, _args, context, info) => {
      noteUseOfField(context, info, null);
      return countLabels(context, scopeOfField(context, info));
    },
    case: byId(cases),
    caseByKey: byKey(cases),
    cases: listCases(),
  },
  Tenant: { cases: listCases() },
  Case: { ...describedFields('Case'), labels: labelsOf },
  User: { ownedCases: listCases('ownerId') },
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
  tables: [caseLabels, caseTexts],
  resolvers,
  locks: { createCase: 'shared', updateCase: 'shared', deleteCase: 'shared' },
};
