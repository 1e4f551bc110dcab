import type { GraphQLResolveInfo } from 'graphql';
import { directoryGroups, oversees, roles, users, type Context } from '../../access';
import type { QueryCertificationItemsArgs, Resolvers } from '../../generated/resolvers';
import { HOUR } from '../../platform';
import { allOf, isIn, matching, NEWEST_FIRST, TRUE, type Sql } from '../../platform/db';
import {
  Connection,
  decidingMutation,
  listedToDecider,
  longText,
  ofKind,
  onKind,
  relation,
  workspaceIfShown,
  type Feature,
  type PageArguments,
} from '../../resources';
import { worded } from '../../words';
import { formatDay } from '../usage/period';
import { decideItem, keepItems } from './decisions';
import { CERTIFICATION_DOWNLOAD } from './export';
import { FINDINGS_FOR_REVIEWERS, itemFilter } from './filter';
import {
  CERTIFICATION_CLOSED,
  CERTIFICATION_OVERDUE,
  ITEMS_WAIT,
  NEW_CERTIFICATION,
  remindOverdue,
} from './notices';
import { overdueMessage } from './overdue';
import { presentRole } from './present-role';
import { closeCertification, startCertification } from './service';
import { certifications, DECISION_OF, findingsIn, items } from './table';

const itemsOf = (context: Context, args: PageArguments, certificationId: string, ...more: Sql[]) =>
  new Connection(context, args, {
    table: items,
    ranges: [{ by: 'certificationId', where: allOf([matching({ certificationId }), ...more]) }],
  });

function shownCertifications(context: Context, info: GraphQLResolveInfo): Sql {
  const listed = listedToDecider(context, info, items);
  if (listed === TRUE) return TRUE;
  return allOf([
    matching({ closedAt: null }),
    isIn('id', context.store.valuesOf(items, 'certificationId', listed)),
  ]);
}

const listOf =
  (isOwnRole: boolean) =>
  (
    _parent: unknown,
    args: QueryCertificationItemsArgs,
    context: Context,
    info: GraphQLResolveInfo,
  ) =>
    itemsOf(
      context,
      args,
      args.certificationId,
      ofKind(isOwnRole),
      itemFilter(context, args),
      listedToDecider(context, info, items, args.decidable === true),
    );

const undecidedOf =
  (isOwnRole: boolean) =>
  ({ id }: { id: string }, args: PageArguments, context: Context) =>
    itemsOf(context, args, id, ofKind(isOwnRole), isIn('state', ['UNDECIDED', 'UNDECIDABLE']));

const ITEM_FIELDS = {
  user: relation(users, 'userId'),
  group: ({ mappingId, userId }, _args, context) =>
    context.load(directoryGroups, mappingId && userId),
  groupName: ({ mappingId, userName }) => mappingId && userName,
  workspace: workspaceIfShown,
  workspaceKey: ({ key }) => key,
  findings: ({ findingsJson }, _args, context) =>
    findingsIn(findingsJson).filter(
      ({ kind }) => oversees(context) || FINDINGS_FOR_REVIEWERS.includes(kind),
    ),
  lastUsedOn: ({ lastUsedOn }) => formatDay(lastUsedOn),
  mayDecide: async (item, _args, context) =>
    item.state === 'UNDECIDED' &&
    (await context.get(certifications, item.certificationId)).closedAt === null &&
    (await decidingMutation(context, context.principal, 'TAKE', item)) !== undefined,
  decision: ({ state }) => DECISION_OF[state] ?? null,
  decidedBy: relation(users, 'deciderId'),
  reason: longText('reason'),
} satisfies Resolvers['CertificationItem'];

const resolvers: Resolvers = {
  Query: {
    certifications: (_parent, args, context, info) =>
      new Connection(context, args, {
        table: certifications,
        ranges: [{ by: 'tenantId', where: shownCertifications(context, info) }],
        order: NEWEST_FIRST,
      }),
    certification: async (_parent, { id }, context, info) =>
      (await context.store.first(
        certifications,
        allOf([matching({ id }), shownCertifications(context, info)]),
      )) ?? null,
    certificationItems: listOf(false),
    certificationRoleItems: listOf(true),
  },
  Certification: {
    startedBy: relation(users, 'starterId'),
    closedBy: relation(users, 'closerId'),
    async progress({ id }, _args, { store }) {
      const counts = await store.countBy(items, 'state', { certificationId: id });
      const count = (state: string) => counts.get(state) ?? 0;
      return {
        total: [...counts.values()].reduce((sum, each) => sum + each, 0),
        ...{ kept: count('KEPT'), revoked: count('REVOKED') },
        ...{ undecided: count('UNDECIDED'), undecidable: count('UNDECIDABLE') },
      };
    },
    undecided: undecidedOf(false),
    undecidedRoleItems: undecidedOf(true),
  },
  CertificationItem: {
    ...ITEM_FIELDS,
    presentRole: (item, _args, context) => presentRole(context, item),
  },
  CertificationRoleItem: { ...ITEM_FIELDS, role: relation(roles, 'roleId') },
  Mutation: {
    startCertification: (_parent, { dueAt }, tx) => startCertification(tx, dueAt),
    decideCertificationItem: onKind(items, false, decideItem),
    decideCertificationRoleItem: onKind(items, true, decideItem),
    keepCertificationItems: (_parent, args, tx) => keepItems(tx, args),
    closeCertification: (_parent, { id }, tx) => closeCertification(tx, id),
  },
};

export const certificationFeature: Feature = {
  tables: [certifications, items],
  resolvers,
  downloads: [CERTIFICATION_DOWNLOAD],
  notices: [NEW_CERTIFICATION, ITEMS_WAIT, CERTIFICATION_CLOSED, CERTIFICATION_OVERDUE],
  async tenantFindings(context) {
    const message = await overdueMessage(context);
    return message === null ? [] : [{ kind: 'CERTIFICATION_OVERDUE', ...worded(message) }];
  },
  jobs: (services) => [{ everyMs: HOUR, run: () => remindOverdue(services) }],
};
