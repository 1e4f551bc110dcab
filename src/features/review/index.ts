import { isGlobalAdmin, users, type Context, type UserRow } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { TRUE } from '../../platform/db';
import { exporting, listAllowed, userSearch, type Feature } from '../../resources';
import { reviewUsers, type Review } from './entries';
import { REVIEW_DOWNLOAD, reviewRecords } from './export';
import { havingFinding } from './findings';
import {
  askForNewOwners,
  NEEDING_OWNER_FIELDS,
  objectsNeedingOwner,
  OWNERS_NEEDED,
} from './new-owners';
import { ownerlessCounts, tenantFindings } from './tenant-findings';

const part =
  <Name extends keyof Review>(name: Name) =>
  async (user: UserRow, _args: unknown, context: Context) => {
    const reviews = context.batch('reviews', (people: readonly UserRow[]) =>
      reviewUsers(context, people),
    );
    return (await reviews.load(user))[name];
  };

const resolvers: Resolvers = {
  Query: {
    accessReview: async (_parent, args, context, info) =>
      listAllowed(
        users,
        { args, context, info },
        {
          filter: args.finding ? await havingFinding(context, args.finding) : TRUE,
          search: (text) => userSearch(context, text),
        },
      ),
    objectsNeedingOwner: (_parent, { ownerId = null }, context) =>
      objectsNeedingOwner(context, ownerId),
  },
  Mutation: {
    askForNewOwners: (_parent, { ownerId = null }, tx) => askForNewOwners(tx, ownerId),
  },
  ObjectsNeedingOwner: NEEDING_OWNER_FIELDS,
  AccessReviewEntryConnection: {
    findings: (_page, _args, context) => tenantFindings(context),
    ownerless: (_page, _args, context) => ownerlessCounts(context),
  },
  AccessReviewEntry: {
    user: (user) => user,
    isGlobalAdmin,
    roles: part('roles'),
    ownRoles: part('ownRoles'),
    owns: part('owns'),
    findings: part('findings'),
  },
};

export const reviewFeature: Feature = {
  resolvers,
  locks: { askForNewOwners: 'shared' },
  notices: [OWNERS_NEEDED],
  downloads: [REVIEW_DOWNLOAD],
  commands(program, cli) {
    const command = program
      .command('review')
      .description("export each person's access, with findings");
    exporting(command, cli, (next) => reviewRecords(next, cli.catalog));
  },
};
