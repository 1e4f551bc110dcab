import type { GraphQLResolveInfo } from 'graphql';
import {
  allowsUse,
  denial,
  directoryGroups,
  groupMappings,
  groupMembers,
  groupRoles,
  mapGroup,
  mappingsOf,
  meets,
  mutationFor,
  oversees,
  roles,
  unmapGroup,
  users,
  workspaces,
  type Context,
  type GroupRow,
  type MappingRow,
  type MembershipRow,
  type Need,
} from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { groupedBy } from '../../platform';
import { containing, isIn, sql } from '../../platform/db';
import {
  Connection,
  listAllowed,
  relation,
  searchOf,
  userSearch,
  workspaceIfShown,
  type Feature,
  type PageArguments,
} from '../../resources';
import { unbackedMappings } from './review';

// A directive can ask this row only of a particular user.
const LISTING: Need = ['USER_LIST', { object: null, group: null }];

async function authorizeListing(context: Context): Promise<void> {
  const facts = context.principal.factsToward(...LISTING);
  if (!allowsUse(context, LISTING[0], facts)) throw await denial(context, ...LISTING);
}

/** A mapping would tell of a workspace that the caller may not see. */
async function shownAmong(context: Context, mappings: MappingRow[]): Promise<MappingRow[]> {
  if (oversees(context)) return mappings;
  const places = await Promise.all(mappings.map((each) => workspaceIfShown(each, {}, context)));
  return mappings.filter(({ workspaceId }, index) => workspaceId === null || places[index]);
}

async function mappingsOfGroup({ id }: GroupRow, _args: unknown, context: Context) {
  if (!meets(context.principal, [LISTING])) return [];
  const loader = context.batch('mappings of groups', async (groupId: readonly string[]) => {
    const rows = await context.store.select(groupMappings, { groupId }, { orderBy: sql`+seq` });
    return groupedBy(groupId, rows, (row) => row.groupId);
  });
  return shownAmong(context, await loader.load(id));
}

const mappingsOfUser = async ({ id }: { id: string }, _args: unknown, context: Context) =>
  shownAmong(context, await mappingsOf(context, id));

const mayTake = async (context: Context, about: Pick<MappingRow, 'role' | 'workspaceId'>) =>
  mutationFor(
    context.principal,
    'TAKE',
    about.role,
    await context.load(workspaces, about.workspaceId),
  ) !== undefined;

async function groupsOfMembership(membership: MembershipRow, _args: unknown, context: Context) {
  const { userId, workspaceId } = membership;
  if (userId !== context.userId && !oversees(context) && !(await mayTake(context, membership)))
    return [];
  const giving = (await mappingsOf(context, userId)).filter(
    (mapping) => mapping.workspaceId === workspaceId && mapping.roleId === null,
  );
  const ids = new Set(giving.map(({ groupId }) => groupId));
  return Promise.all([...ids].map((id) => context.get(directoryGroups, id)));
}

const resolvers: Resolvers = {
  Query: {
    async directoryGroups(_parent, args, context) {
      await authorizeListing(context);
      const ranges = [{ by: 'tenantId', where: containing(searchOf(context, args)) }];
      return new Connection(context, args, { table: directoryGroups, ranges });
    },
    async directoryGroup(_parent, { id }, context) {
      await authorizeListing(context);
      return context.get(directoryGroups, id);
    },
  },
  DirectoryGroup: {
    mappings: mappingsOfGroup,
    members: ({ id }: GroupRow, args: PageArguments, context: Context, info: GraphQLResolveInfo) =>
      listAllowed(
        users,
        { args, context, info },
        {
          among: isIn('id', context.store.valuesOf(groupMembers, 'userId', { groupId: id })),
          search: (text) => userSearch(context, text),
        },
      ),
  },
  GroupMapping: {
    group: relation(directoryGroups, 'groupId'),
    workspace: workspaceIfShown,
    workspaceRole: ({ role }) => (role === 'ADMIN' || role === 'MEMBER' ? role : null),
    role: relation(roles, 'roleId'),
    globalAdmin: ({ role }) => role === 'GLOBAL_ADMIN',
    createdBy: relation(users, 'makerId'),
    mayUnmap: async (mapping, _args, context) =>
      context.principal.bounds === null && mayTake(context, mapping),
  },
  User: { groupMappings: mappingsOfUser },
  AccessReviewEntry: { groupMappings: mappingsOfUser },
  Membership: { groups: groupsOfMembership },
  Mutation: {
    mapDirectoryGroup: (_parent, { groupId, to }, tx) => mapGroup(tx, groupId, to),
    async unmapDirectoryGroup(_parent, { id }, tx) {
      await unmapGroup(tx, await tx.get(groupMappings, id));
      return id;
    },
  },
};

export const groupFeature: Feature = {
  tables: [groupMappings, groupRoles],
  resolvers,
  tenantFindings: unbackedMappings,
};
