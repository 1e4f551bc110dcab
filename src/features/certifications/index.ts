import { HOUR, type Context } from '../../context';
import { allOf, isIn, matching, NEWEST_FIRST, TRUE, users, type Sql } from '../../db';
import type { Finding, FindingKind, Resolvers } from '../../generated/resolvers';
import { Connection, type PageArguments } from '../../resources/connection';
import type { Feature } from '../../resources/feature';
import { relation } from '../../resources/fields';
import { longText } from '../../resources/long-text';
import { workspaceIfShown } from '../workspaces/places';
import { forCallerToTakeAway, mayTakeAway } from './deciders';
import { decideItem } from './decisions';
import { CERTIFICATION_OVERDUE, ITEMS_WAIT, NEW_CERTIFICATION, remindOverdue } from './notices';
import { closeCertification, startCertification } from './service';
import { certifications, DECISION_OF, items } from './table';

const oversees = ({ principal }: Context) =>
  principal.allows('USER_LIST_ALL_STATUS', principal.tenant);

/** The others tell of a person's tokens and of other workspaces. */
const FINDINGS_FOR_REVIEWERS: FindingKind[] = [
  'DORMANT_ACCOUNT',
  'UNUSED_ADMIN_RIGHTS',
  'EXPIRED_INVITATION',
];

const itemsOf = (context: Context, args: PageArguments, certificationId: string, ...more: Sql[]) =>
  new Connection(context, args, {
    table: items,
    ranges: [{ by: 'certificationId', where: allOf([matching({ certificationId }), ...more]) }],
  });

function openToReviewer(context: Context): Sql {
  const theirs = context.store.valuesOf(items, 'certificationId', forCallerToTakeAway(context));
  return allOf([matching({ closedAt: null }), isIn('id', theirs)]);
}

const resolvers: Resolvers = {
  Query: {
    certifications: (_parent, args, context) =>
      new Connection(context, args, {
        table: certifications,
        ranges: [{ by: 'tenantId', where: oversees(context) ? TRUE : openToReviewer(context) }],
        order: NEWEST_FIRST,
      }),
    certificationItems: (_parent, args, context) =>
      itemsOf(
        context,
        args,
        args.certificationId,
        args.state ? matching({ state: args.state }) : TRUE,
        oversees(context) && !args.decidable ? TRUE : forCallerToTakeAway(context),
      ),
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
    undecided: ({ id }, args, context) =>
      itemsOf(context, args, id, isIn('state', ['UNDECIDED', 'UNDECIDABLE'])),
  },
  CertificationItem: {
    user: relation(users, 'userId'),
    workspace: workspaceIfShown,
    workspaceKey: ({ key }) => key,
    findings: ({ findingsJson }, _args, context) =>
      (JSON.parse(findingsJson) as Finding[]).filter(
        ({ kind }) => oversees(context) || FINDINGS_FOR_REVIEWERS.includes(kind),
      ),
    mayDecide: async (item, _args, context) =>
      item.state === 'UNDECIDED' &&
      (await context.get(certifications, item.certificationId)).closedAt === null &&
      mayTakeAway(context, item),
    decision: ({ state }) => DECISION_OF[state] ?? null,
    decidedBy: relation(users, 'deciderId'),
    reason: longText('reason'),
  },
  Mutation: {
    startCertification: (_parent, { dueAt }, tx) => startCertification(tx, dueAt),
    decideCertificationItem: (_parent, args, tx) => decideItem(tx, args),
    closeCertification: (_parent, { id }, tx) => closeCertification(tx, id),
  },
};

export const certificationFeature: Feature = {
  tables: [certifications, items],
  resolvers,
  notices: [NEW_CERTIFICATION, ITEMS_WAIT, CERTIFICATION_OVERDUE],
  jobs: (services) => [{ everyMs: HOUR, run: () => remindOverdue(services) }],
};
