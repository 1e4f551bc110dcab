import type { GraphQLFieldResolver, GraphQLResolveInfo, GraphQLSchema } from 'graphql';
import {
  asBearer,
  auditDenial,
  Forbidden,
  principalFor,
  readCaller,
  readPeople,
  type Caller,
  type Context,
  type OurNames,
  type Purpose,
} from '../access';
import type { FormerRights } from '../engine';
import type { Catalog } from '../resources';
import { prepareMutation } from './dry-run';

type Resolver = GraphQLFieldResolver<unknown, Context, object>;
type Step = (context: Context) => Promise<unknown>;

/** Wraps each mutation field, its check included, in one transaction with a fresh caller. */
export function runMutationsInTransactions(schema: GraphQLSchema, { features }: Catalog): void {
  const locks = new Map(features.flatMap((feature) => Object.entries(feature.locks ?? {})));
  for (const field of Object.values(schema.getMutationType()?.getFields() ?? {})) {
    const guarded = field.resolve as Resolver;
    const declared = locks.get(field.name) ?? 'exclusive';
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
      const lock = declared === 'shared' && handsOn(args) ? 'exclusive' : declared;
      const { isDryRun } = prepareMutation(context, field, info, lock === 'own');
      await context.request.budget?.checkTime();
      try {
        if (lock === 'own') return await runUnwrapped(context, field.name, step);
        if (lock === 'polled' && (await runUnwrapped(context, field.name, step)) === null)
          return null;
        const held = lock === 'polled' ? 'shared' : lock;
        return await runInTransaction(context, { action: field.name, lock: held, isDryRun }, step);
      } catch (error) {
        if (error instanceof Forbidden)
          await auditDenial(context, field.name, error, targetUserOf(info, args));
        throw error;
      }
    };
  }
}

/** The mutation that hands a workspace to a user is about the workspace. */
const targetUserOf = ({ returnType }: GraphQLResolveInfo, args: { userId?: string }) =>
  String(returnType) === 'Workspace' ? null : (args.userId ?? null);

const handsOn = (args: { input?: { ownerId?: unknown } }) => args.input?.ownerId !== undefined;

async function runUnwrapped(context: Context, action: string, step: Step): Promise<unknown> {
  const { bearer } = context.request;
  return step(
    context.actAs(
      bearer && (await readCaller(context.services, context.executor, bearer.tokenHash, action)),
    ),
  );
}

async function runInTransaction(context: Context, purpose: Purpose, step: Step): Promise<unknown> {
  const { action, lock, isDryRun } = purpose;
  const { result, caller, former } = await asBearer(context, purpose, async (tx) => {
    const result = await step(tx);
    if (tx.store.hasWritten && tx.transaction.events.size === 0)
      throw new Error(`${action} wrote without an audit event.`);
    return {
      result,
      former: formerRights(tx, result),
      caller: lock === 'shared' ? tx.caller : await callerAfter(tx),
    };
  });
  // No token, URL or id of something unmade gets out.
  if (isDryRun) return null;
  // The fields of a mutation are resolved before the next one starts.
  context.actAs(caller).former = former;
  return result;
}

function formerRights(tx: Context, result: unknown): FormerRights<OurNames> | null {
  if (typeof result !== 'object' || result === null) return null;
  const checked = 'id' in result ? tx.transaction.checked.get(result.id as string) : undefined;
  return { result, objectBefore: checked ?? result, principal: tx.principal };
}

async function callerAfter(tx: Context): Promise<Caller | null> {
  const [person] = await readPeople(tx.store, [tx.userId]);
  if (!person || !tx.caller) return null;
  const { limits } = tx.principal.person;
  const principal = await principalFor(tx, { ...person, limits });
  // Its credential has not been read again, so a later mutation must not rely on it.
  return { ...tx.caller, principal, readAt: -Infinity };
}
