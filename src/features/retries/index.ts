import { getNamedType, isObjectType, type GraphQLField, type GraphQLSchema } from 'graphql';
import type { Context } from '../../access';
import { ApiError, DAY, hashToken } from '../../platform';
import { defineTable, optional, sql, TIME, WORD } from '../../platform/db';
import type { Feature } from '../../resources';

/** The mutations that came with an `Idempotency-Key`, each stored in its own transaction. */
const keyedMutations = defineTable({
  name: 'keyed_mutations',
  columns: {
    tenantId: WORD,
    keyHash: WORD,
    argumentsHash: WORD,
    /** Null for an answer that is not stored, such as a new token. */
    objectId: optional(WORD),
    createdAt: TIME,
  },
  unique: [['tenantId', 'keyHash']],
  indexes: [['createdAt']],
});

type Field = GraphQLField<unknown, Context>;

/**
 * Changes the schema: a mutation that is sent again with its key is not made again. This goes inside
 * the guards, so that a repeat is allowed only where a first try would be.
 */
export function answerRetries(schema: GraphQLSchema): void {
  for (const field of Object.values<Field>(schema.getMutationType()?.getFields() ?? {})) {
    const { resolve } = field;
    if (!resolve || !makesOrGivesObject(field)) continue;
    field.resolve = async (parent, args, tx, info) => {
      const key = tx.request.idempotencyKey;
      if (!key || !tx.caller) return resolve(parent, args, tx, info);
      const keyHash = hashToken(JSON.stringify([key, tx.userId, field.name, info.path.key]));
      const argumentsHash = hashToken(JSON.stringify([key, args]));
      const earlier = await tx.store.first(keyedMutations, { keyHash });
      if (earlier)
        return answerAgain(tx, earlier.argumentsHash === argumentsHash ? earlier.objectId : null);

      const result = (await resolve(parent, args, tx, info)) as { id?: string } | null;
      // Of two tries at once, the second fails on the unique key, and is run again.
      if (tx.executor.inTransaction && tx.transaction.events.size > 0) {
        const [objectId, createdAt] = [result?.id ?? null, tx.services.now()];
        await tx.store.insert(keyedMutations, { keyHash, argumentsHash, objectId, createdAt });
      }
      return result;
    };
  }
}

function makesOrGivesObject({ name, type }: Field): boolean {
  const named = getNamedType(type);
  return name.startsWith('create') || (isObjectType(named) && 'id' in named.getFields());
}

async function answerAgain(tx: Context, objectId: string | null) {
  const table = objectId === null ? undefined : tx.services.catalog.tableOfId(objectId);
  const object = table && (await tx.load(table, objectId));
  if (object) return object;
  throw new ApiError('CONFLICT', 'ALREADY_DONE', { reason: 'ALREADY_DONE' });
}

export const retryFeature: Feature = {
  tables: [keyedMutations],
  outdated: (_cutoff, now) => [[keyedMutations, sql`createdAt < ${now - DAY}`]],
};
