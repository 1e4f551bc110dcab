import { lapsedUrlReason, users } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { sql } from '../../platform/db';
import {
  byId,
  byKey,
  deleteResource,
  listInWorkspace,
  listOf,
  listOwned,
  listParents,
  relation,
  type Feature,
} from '../../resources';
import { starterFields } from '../starters/fields';
import { blockedReason } from '../starters/firing';
import { gatekeeperRoutes } from './routes';
import { createGatekeeper, issueGatekeeperUrl, updateGatekeeper } from './service';
import { gatekeeperCalls, gatekeepers, GATEKEEPERS } from './table';

const resolvers: Resolvers = {
  Query: {
    gatekeeper: byId(gatekeepers),
    gatekeeperByKey: byKey(gatekeepers),
    gatekeepers: listOf(gatekeepers),
  },
  Workspace: { gatekeepers: listInWorkspace(gatekeepers) },
  User: { ownedGatekeepers: listOwned(gatekeepers) },
  Pipeline: { gatekeepers: listParents(GATEKEEPERS.pipelines) },
  NotificationReceiver: { gatekeepers: listParents(GATEKEEPERS.receivers) },
  Execution: { gatekeeper: relation(gatekeepers, 'starterId') },
  Gatekeeper: {
    ...starterFields(GATEKEEPERS),
    urlIssuer: relation(users, 'urlIssuerId'),
    blockedReason: async (gatekeeper, _args, context) =>
      (await blockedReason(context, GATEKEEPERS, gatekeeper)) ??
      lapsedUrlReason(context, GATEKEEPERS, gatekeeper),
  },
  Mutation: {
    createGatekeeper: (_parent, { input }, tx) => createGatekeeper(tx, input),
    updateGatekeeper: (_parent, { id, input }, tx) => updateGatekeeper(tx, id, input),
    deleteGatekeeper: (_parent, { id }, tx) => deleteResource(tx, gatekeepers, id),
    issueGatekeeperUrl: (_parent, { id }, tx) => issueGatekeeperUrl(tx, id),
  },
};

export const gatekeeperFeature: Feature = {
  resource: {
    table: gatekeepers,
    actions: ['list', 'create', 'read', 'edit', 'delete'],
    passesTo: 'workspace owner',
    starts: GATEKEEPERS,
    countedAs: 'gatekeepers',
    aliases: ['gatekeepers', '门禁', '质量门禁'],
  },
  tables: [gatekeeperCalls],
  links: [GATEKEEPERS.pipelines, GATEKEEPERS.receivers],
  resolvers,
  routes: gatekeeperRoutes,
  locks: { createGatekeeper: 'shared', updateGatekeeper: 'shared', deleteGatekeeper: 'shared' },
  outdated: (cutoff) => [[gatekeeperCalls, sql`createdAt < ${cutoff}`]],
};
