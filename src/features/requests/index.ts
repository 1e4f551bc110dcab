import type { GraphQLResolveInfo } from 'graphql';
import { roles, users, type Context } from '../../access';
import type { QueryAccessRequestsArgs, Resolvers } from '../../generated/resolvers';
import { allOf, FALSE, matching, NEWEST_FIRST, sql, TRUE } from '../../platform/db';
import {
  Connection,
  listedToDecider,
  longText,
  ofKind,
  onKind,
  relation,
  wholeText,
  workspaceIfShown,
  type Feature,
} from '../../resources';
import { NEW_REQUEST, REQUEST_DECIDED, REQUEST_LAPSED, REQUEST_WAITS } from './notices';
import {
  approveRequest,
  declineRequest,
  requestAccess,
  requestRole,
  withdrawAll,
  withdrawRequest,
} from './service';
import { mayDecide, statusOf, withStatus } from './status';
import { accessRequests } from './table';

const listOf =
  (isOwnRole: boolean) =>
  (
    _parent: unknown,
    args: Partial<QueryAccessRequestsArgs>,
    context: Context,
    info: GraphQLResolveInfo,
  ) => {
    const { status, own } = args;
    const filter = allOf([ofKind(isOwnRole), status ? withStatus(context, status) : TRUE]);
    const ranges = [
      { by: 'ownerId', where: own === false ? FALSE : matching({ ownerId: context.userId }) },
      {
        by: status ? 'status' : 'tenantId',
        where: own === true ? FALSE : listedToDecider(context, info, accessRequests),
      },
    ].map(({ by, where }) => ({ by, where: allOf([where, filter]) }));
    return new Connection(context, args, { table: accessRequests, ranges, order: NEWEST_FIRST });
  };

const FIELDS = {
  user: relation(users, 'ownerId'),
  workspace: workspaceIfShown,
  reason: async ({ reason }, _args, context) => (await wholeText(context, reason)) ?? '',
  status: (request, _args, context) => statusOf(context, request),
  mayDecide: (request, _args, context) => mayDecide(context, context.principal, request),
  decidedBy: relation(users, 'deciderId'),
  decisionReason: longText('decisionReason'),
} satisfies Resolvers['AccessRequest'];

const resolvers: Resolvers = {
  Query: { accessRequests: listOf(false), roleRequests: listOf(true) },
  AccessRequest: { ...FIELDS, workspaceKey: ({ key }) => key },
  RoleRequest: {
    ...FIELDS,
    workspaceKey: ({ key }) => key || null,
    role: relation(roles, 'roleId'),
  },
  Mutation: {
    requestWorkspaceAccess: (_parent, args, tx) => requestAccess(tx, args),
    approveAccessRequest: onKind(accessRequests, false, approveRequest),
    declineAccessRequest: onKind(accessRequests, false, declineRequest),
    withdrawAccessRequest: onKind(accessRequests, false, withdrawRequest),
    requestRole: (_parent, args, tx) => requestRole(tx, args),
    approveRoleRequest: onKind(accessRequests, true, approveRequest),
    declineRoleRequest: onKind(accessRequests, true, declineRequest),
    withdrawRoleRequest: onKind(accessRequests, true, withdrawRequest),
  },
};

export const requestFeature: Feature = {
  tables: [accessRequests],
  personal: ['AccessRequest'],
  resolvers,
  locks: {
    requestWorkspaceAccess: 'shared',
    declineAccessRequest: 'shared',
    withdrawAccessRequest: 'shared',
    requestRole: 'shared',
    declineRoleRequest: 'shared',
    withdrawRoleRequest: 'shared',
  },
  notices: [NEW_REQUEST, REQUEST_WAITS, REQUEST_DECIDED, REQUEST_LAPSED],
  outdated: (cutoff) => [[accessRequests, sql`lapsesAt < ${cutoff}`]],
  // Else one could be approved after a restore, which is meant to bring back no old claim.
  onUserDisabled: (tx, ownerId) => withdrawAll(tx, { ownerId }),
};
