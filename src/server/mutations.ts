import type { GraphQLFieldResolver, GraphQLResolveInfo, GraphQLSchema } from 'graphql';
import {
  asBearer,
  auditDenial,
  Forbidden,
  readCaller,
  type Caller,
  type Context,
  type FormerRights,
} from '../context';
import { readPeople, type Lock } from '../db';
import { tenantLockFor } from '../features/locks';
import { Principal } from '../policy';

type Resolver = GraphQLFieldResolver<unknown, Context, object>;
type Step = (context: Context) => Promise<unknown>;

/** Wraps each mutation field, its check included, in one transaction with a fresh caller. */
export function runMutationsInTransactions(schema: GraphQLSchema): void {
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const guarded = field.resolve as Resolver;
    field.resolve = async (
      parent: unknown,
      args: object,
      context: Context,
      info: GraphQLResolveInfo,
    ) => {
      const step: Step = async (inner) => {
        // shield returns a refusal rather than throwing it.
        const result = await guarded(parent, args, inner, info);
        if (result instanceof Error) throw result;
        return result;
      };
      const lock = tenantLockFor(field.name, args);
      try {
        return await (lock === 'own'
          ? runUnwrapped(context, step)
          : runInTransaction(context, field.name, lock, step));
      } catch (error) {
        if (error instanceof Forbidden) await auditDenial(context, field.name, error);
        throw error;
      }
    };
  }
}

async function runUnwrapped(context: Context, step: Step): Promise<unknown> {
  const { bearer } = context.request;
  return step(
    context.actAs(
      bearer && (await readCaller(context.services, context.executor, bearer.tokenHash)),
    ),
  );
}

async function runInTransaction(
  context: Context,
  action: string,
  lock: Lock,
  step: Step,
): Promise<unknown> {
  const { result, caller, former } = await asBearer(context, { action, lock }, async (tx) => {
    const result = await step(tx);
    if (tx.store.hasWritten && !tx.transaction.isAudited)
      throw new Error(`${action} wrote without an audit event.`);
    return {
      result,
      former: formerRights(tx, result),
      caller: lock === 'shared' ? tx.caller : await callerAfter(tx),
    };
  });
  // The fields of a mutation are resolved before the next one starts.
  context.actAs(caller).former = former;
  return result;
}

function formerRights(tx: Context, result: unknown): FormerRights | null {
  if (typeof result !== 'object' || result === null) return null;
  const checked = 'id' in result ? tx.transaction.checked.get(result.id as string) : undefined;
  return { result, objectBefore: checked ?? result, principal: tx.principal };
}

async function callerAfter(tx: Context): Promise<Caller | null> {
  const [person] = await readPeople(tx.store, [tx.userId]);
  return person && tx.caller
    ? { ...tx.caller, principal: new Principal(tx.services.matrix, person) }
    : null;
}
