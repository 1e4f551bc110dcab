import { lapsedUrlReason, users, type Context, type Principal } from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { isIn, sql } from '../../platform/db';
import {
  blockedFields,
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
import { blockedReason, startersRestingOn } from '../starters/firing';
import { gatekeeperRoutes } from './routes';
import { createGatekeeper, issueGatekeeperUrl, updateGatekeeper } from './service';
import {
  gatekeeperCalls,
  gatekeepers,
  GATEKEEPERS,
  inputNamesOf,
  type GatekeeperRow,
} from './table';

const whyBlocked = async (context: Context, gatekeeper: GatekeeperRow, viewer?: Principal) =>
  (await blockedReason(context, GATEKEEPERS, gatekeeper, viewer)) ??
  lapsedUrlReason(context, GATEKEEPERS, gatekeeper);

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
    inputNames: inputNamesOf,
    urlIssuer: relation(users, 'urlIssuerId'),
    ...blockedFields(whyBlocked),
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
  stoppable: {
    kind: 'GATEKEEPER_STOPPED',
    table: gatekeepers,
    restingOn: ({ store }, idsIn) => [
      ...startersRestingOn(GATEKEEPERS, store, idsIn),
      isIn('urlIssuerId', idsIn(users)),
    ],
    whyStopped: async (context, gatekeeper: GatekeeperRow, viewer) =>
      gatekeeper.urlHash === null ? 'URL_ISSUER_DISABLED' : whyBlocked(context, gatekeeper, viewer),
    mail: {
      path: '/gates',
      advice: 'MAIL_GATEKEEPER_ADVICE',
    },
  },
  tables: [gatekeeperCalls],
  links: [GATEKEEPERS.pipelines, GATEKEEPERS.receivers],
  resolvers,
  routes: gatekeeperRoutes,
  locks: { createGatekeeper: 'shared', updateGatekeeper: 'shared', deleteGatekeeper: 'shared' },
  outdated: (cutoff) => [[gatekeeperCalls, sql`calledAt < ${cutoff}`]],
};
