import { users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { allOf, FALSE, matching, NEWEST_FIRST, sql, TRUE } from '../../platform/db';
import {
  Connection,
  listedToDecider,
  longText,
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
  withdrawAll,
  withdrawRequest,
} from './service';
import { mayDecide, statusOf, withStatus } from './status';
import { accessRequests } from './table';

const resolvers: Resolvers = {
  Query: {
    accessRequests(_parent, args, context, info) {
      const { status, own } = args;
      const filter = status ? withStatus(context, status) : TRUE;
      const ranges = [
        { by: 'ownerId', where: own === false ? FALSE : matching({ ownerId: context.userId }) },
        {
          by: status ? 'status' : 'tenantId',
          where: own === true ? FALSE : listedToDecider(context, info, accessRequests),
        },
      ].map(({ by, where }) => ({ by, where: allOf([where, filter]) }));
      return new Connection(context, args, { table: accessRequests, ranges, order: NEWEST_FIRST });
    },
  },
  AccessRequest: {
    user: relation(users, 'ownerId'),
    workspaceKey: ({ key }) => key,
    workspace: workspaceIfShown,
    reason: async ({ reason }, _args, context) => (await wholeText(context, reason)) ?? '',
    status: (request, _args, context) => statusOf(context, request),
    mayDecide: (request, _args, context) => mayDecide(context, context.principal, request),
    decidedBy: relation(users, 'deciderId'),
    decisionReason: longText('decisionReason'),
  },
  Mutation: {
    requestWorkspaceAccess: (_parent, args, tx) => requestAccess(tx, args),
    approveAccessRequest: (_parent, args, tx) => approveRequest(tx, args),
    declineAccessRequest: (_parent, args, tx) => declineRequest(tx, args),
    withdrawAccessRequest: (_parent, { id }, tx) => withdrawRequest(tx, id),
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
  },
  notices: [NEW_REQUEST, REQUEST_WAITS, REQUEST_DECIDED, REQUEST_LAPSED],
  outdated: (cutoff) => [[accessRequests, sql`lapsesAt < ${cutoff}`]],
  // Else one could be approved after a restore, which is meant to bring back no old claim.
  onUserDisabled: (tx, ownerId) => withdrawAll(tx, { ownerId }),
};
