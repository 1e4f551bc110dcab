import {
  builtInColumns,
  directoryGroups,
  groupsInWords,
  ledger,
  reasonOf,
  roles,
  rolesInMatrix,
  users,
  type Context,
  type Principal,
} from '../../access';
import { Principal as AnyPrincipal } from '../../engine';
import type { Resolvers } from '../../generated/resolvers';
import { notFound } from '../../platform';
import { listAllowed, userSearch, type Feature } from '../../resources';
import { inEnglish, say, together, type Sentence } from '../../words';
import { mappingsBehind } from './groups';
import { liftingRole } from './lifting-role';
import { Past } from './past';
import { neededFor, subjectOf } from './subject';
import { whoCanCondition, whoCouldCondition } from './who-can';

/** The caller is held to the limits of their token, as they would have been then. */
async function principalAsked(context: Context, userId: string, past: Past | null) {
  const isSelf = userId === context.userId;
  if (isSelf && !past) return context.principal;
  const { id } = await context.get(users, userId, 'userId');
  if (!past) return context.principalOf(id);
  const [then] = await past.principalsOf([id]);
  const { limits } = context.principal.person;
  return then && isSelf
    ? new AnyPrincipal(then.model, then.matrix, { ...then.person, limits })
    : then;
}

/** Its lists have the names of columns, built-in or not. */
export interface Explained {
  allowed: boolean;
  held: string[];
  grantedBy: string[];
  reason: string;
  sentence: Sentence;
  groupIds: string[];
  /** Who it is about, under the matrix of the time. */
  principal: Principal;
}

/** A role that has since been deleted is as the matrix of the time has it. */
const rolesAmong = (context: Context, { matrix, tenantId }: Principal, columns: string[]) =>
  rolesInMatrix(matrix)
    .filter(({ key }) => columns.includes(key))
    .map(
      async (role) =>
        (await context.load(roles, role.id)) ?? {
          ...role,
          seq: 0,
          tenantId,
          description: null,
          createdAt: 0,
        },
    );

const resolvers: Resolvers = {
  Explanation: {
    held: ({ held }, _args, { principal }) => builtInColumns(principal.model, held),
    grantedBy: ({ grantedBy }, _args, { principal }) => builtInColumns(principal.model, grantedBy),
    groups: ({ groupIds }, _args, context) =>
      groupIds.map((id) => context.get(directoryGroups, id)),
    heldRoles: ({ held, principal }, _args, context) => rolesAmong(context, principal, held),
    grantedByRoles: ({ grantedBy, principal }, _args, context) =>
      rolesAmong(context, principal, grantedBy),
  },
  MatrixRow: {
    objectType: ({ permission }, _args, context) => neededFor(context, permission).objectType,
    needsWorkspace: ({ permission }, _args, context) =>
      neededFor(context, permission).needsWorkspace,
  },
  Query: {
    liftingRole: (_parent, args, context) => liftingRole(context, args),
    async explain(_parent, args, context) {
      const { permission } = args;
      const userId = args.userId ?? context.userId;
      const past = args.at == null ? null : await Past.at(context, args.at);
      const principal = await principalAsked(context, userId, past);
      if (!principal) throw notFound('userId');
      const subject = await subjectOf(context, args, past);
      const facts = principal.factsToward(permission, subject);
      const { allowed, held, grantedBy } = principal.decide(permission, facts);
      const mappings = past ? [] : await mappingsBehind(context, userId, held, facts.groupId);
      const groupIds = [...new Set(mappings.map(({ groupId }) => groupId))];
      const origin =
        mappings.length > 0
          ? say('COUNTS_FROM_GROUP', { groups: await groupsInWords(context, mappings) })
          : undefined;
      const sentence = together(await reasonOf(context, principal, permission, subject), origin);
      return {
        allowed,
        held,
        grantedBy,
        reason: inEnglish(sentence),
        sentence,
        principal,
        groupIds,
      };
    },
    async whoCan(_parent, args, context, info) {
      const past = args.at == null ? null : await Past.at(context, args.at);
      const subject = await subjectOf(context, args, past);
      const filter = await (past
        ? whoCouldCondition(context, past, args.permission, subject)
        : whoCanCondition(context, args.permission, subject));
      const search = (text: string) => userSearch(context, text);
      return listAllowed(users, { args, context, info }, { filter, search });
    },
  },
};

export const explainFeature: Feature = { tables: [ledger], resolvers };
