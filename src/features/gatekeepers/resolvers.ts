import { gatekeepers, users } from '../../db';
import type { Resolvers } from '../generated/resolvers';
import { byId, relation } from '../shared/fields';
import { listInWorkspace, listOf } from '../shared/lists';
import { deleteResource } from '../shared/resources';
import { blockedReason } from '../starters/firing';
import { STARTERS } from '../starters/kinds';
import { starterFields } from '../starters/links';
import { createGatekeeper, issueGatekeeperUrl, lapsedUrlReason, updateGatekeeper } from './service';

export const gatekeeperResolvers: Resolvers = {
  Query: { gatekeeper: byId(gatekeepers), gatekeepers: listOf(gatekeepers) },
  Workspace: { gatekeepers: listInWorkspace(gatekeepers) },
  Gatekeeper: {
    ...starterFields(STARTERS.GATEKEEPER),
    urlIssuer: relation(users, 'urlIssuerId'),
    blockedReason: async (gatekeeper, _args, context) =>
      (await blockedReason(context, STARTERS.GATEKEEPER, gatekeeper)) ??
      lapsedUrlReason(context, gatekeeper),
  },
  Mutation: {
    createGatekeeper: (_parent, { input }, tx) => createGatekeeper(tx, input),
    updateGatekeeper: (_parent, { id, input }, tx) => updateGatekeeper(tx, id, input),
    deleteGatekeeper: (_parent, { id }, tx) => deleteResource(tx, gatekeepers, id),
    issueGatekeeperUrl: (_parent, { id }, tx) => issueGatekeeperUrl(tx, id),
  },
};
