import { sql, users } from '../../db';
import type { Resolvers } from '../../generated/resolvers';
import { deleteResource } from '../../resources/changes';
import type { Feature } from '../../resources/feature';
import { byId, relation } from '../../resources/fields';
import { listParents } from '../../resources/links';
import { byKey, listInWorkspace, listOf, listOwned } from '../../resources/lists';
import { disownBlocked } from '../starters/authority';
import { blockedReason } from '../starters/firing';
import { starterFields } from '../starters/links';
import {
  createGatekeeper,
  endUrlsIssuedBy,
  issueGatekeeperUrl,
  lapsedUrlReason,
  updateGatekeeper,
} from './service';
import { gatekeeperCalls, GATEKEEPERS, gatekeepers } from './table';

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
      lapsedUrlReason(context, gatekeeper),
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
    beforePassing: (tx, owned) => disownBlocked(tx, GATEKEEPERS, owned),
    countedAs: 'gatekeepers',
    aliases: ['gatekeepers', '门禁', '质量门禁'],
  },
  tables: [gatekeeperCalls],
  links: [GATEKEEPERS.pipelines, GATEKEEPERS.receivers],
  resolvers,
  locks: { createGatekeeper: 'shared', updateGatekeeper: 'shared', deleteGatekeeper: 'shared' },
  outdated: (cutoff) => [[gatekeeperCalls, sql`createdAt < ${cutoff}`]],
  onUserDisabled: endUrlsIssuedBy,
};
