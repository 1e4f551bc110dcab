import type { GraphQLSchema } from 'graphql';
import { denial, noteAllowed, renew, type Context, type OurNames, type Subject } from '../access';
import { guard } from '../engine';
import { CATALOG } from '../features';
import type { Permission } from '../generated/resolvers';
import { badInputInEnglish, notFound, unauthenticated } from '../platform';
import type { NodeRow, Table } from '../platform/db';
import { say } from '../words';
import { runMutationsInTransactions } from './mutations';

/** From the outside in: a mutation's transaction, the engine's guard, the resolver. */
export function guardSchema(schema: GraphQLSchema, { fastPass = true } = {}): GraphQLSchema {
  const guarded = guard<Context, OurNames>(schema, {
    model: CATALOG.model,
    principal: (context) => context.caller?.principal ?? null,
    usesOf: (context, principal) => context.usesOf(principal),
    // Through the context, so that the resolver gets the very rows that were checked.
    load: (type, ids, context) =>
      Promise.all(ids.map(async (id) => context.load(tableOf(type), id))),
    lock: (type, id, tx) => tx.lock(tableOf(type), id),
    onAllowed(permission, subject, context) {
      if (context.executor.inTransaction) noteAllowed(context, permission, subject as Subject);
    },
    formerRights: (context) => context.former,
    ownsAnyIn,
    beforeEvent: renew,
    refusals: {
      unauthenticated: () => unauthenticated('NO_CALLER'),
      async forbidden({ permission, subject, argument }, context) {
        await context.request.budget?.spendOnDenial();
        return denial(context, permission, subject as Subject, openingFor(permission, argument));
      },
      notFound,
      badInput: badInputInEnglish,
    },
    fastPass,
  }).schema;
  runMutationsInTransactions(guarded, CATALOG);
  return guarded;
}

/** An object that an input only names is not the one that the caller thinks of first. */
function openingFor(permission: Permission, argument: string | undefined) {
  const isNamed =
    argument !== undefined && argument !== 'id' && CATALOG.model.row(permission).action === 'list';
  return isNamed ? say('MAY_NOT_CHOOSE', { field: argument.replace('input.', '') }) : undefined;
}

function tableOf(type: string): Table<NodeRow> {
  const table = CATALOG.tableOfType(type);
  if (!table) throw new Error(`No table holds the type ${type}.`);
  return table;
}

function ownsAnyIn(type: string, workspaceId: string, context: Context): Promise<boolean> {
  const { store, userId: ownerId } = context;
  return context
    .batch(`workspaces of own ${type}`, async (ids: readonly string[]) => {
      const owned = await store.countBy(tableOf(type), 'workspaceId', {
        ownerId,
        workspaceId: ids,
      });
      return ids.map((id) => owned.has(id));
    })
    .load(workspaceId);
}
