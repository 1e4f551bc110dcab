import { isDeepStrictEqual } from 'node:util';
import { Context, inTenant, lapsedUrlReason } from '../../access';
import type { ExecutionStatus, ResultCounts } from '../../generated/resolvers';
import { badInput, conflict, hashToken, MINUTE, spendAllowance, unknownUrl } from '../../platform';
import { newId, Store } from '../../platform/db';
import { inputsByName } from '../executions/inputs';
import { countsOf, executions, NO_RESULTS } from '../executions/table';
import { pipelines } from '../pipelines/table';
import { fire } from '../starters/firing';
import { inputsOfCall } from './body';
import { gatekeeperUrl } from './service';
import {
  gatekeeperCalls,
  gatekeepers,
  GATEKEEPERS,
  type GatekeeperCallRow,
  type GatekeeperRow,
} from './table';

/** Starts the pipelines, unless a call with the same idempotency key already has. */
export async function callGatekeeper(
  context: Context,
  secret: string,
  idempotencyKey: string | undefined,
  readBody: () => Promise<string>,
) {
  const { id, tenantId, urlHash, inputNamesJson } = await findByUrl(context, secret);
  const body = inputNamesJson === null ? '' : await readBody();
  const idempotencyHash = idempotencyKey ? hashToken(idempotencyKey) : null;
  const call = await inTenant(
    context,
    tenantId,
    { action: 'callGatekeeper', lock: 'shared' },
    async (tx) => {
      const gatekeeper = await tx.lock(gatekeepers, id);
      if (!gatekeeper || gatekeeper.urlHash !== urlHash) throw unknownUrl();
      await assertUrlWorks(tx, gatekeeper);
      const gatekeeperId = gatekeeper.id;
      const inputsJson = inputsOfCall(gatekeeper, body);
      const earlier =
        idempotencyHash !== null &&
        (await tx.store.first(gatekeeperCalls, { gatekeeperId, idempotencyHash }));
      if (earlier && !isDeepStrictEqual(inputsByName(earlier.inputsJson), inputsByName(inputsJson)))
        throw badInput('inputs', 'INPUTS_DIFFER').withStatus(422);
      if (earlier) return earlier;

      await spendAllowance(tx, {
        limit: 'MAX_GATEKEEPER_CALLS',
        windowMs: MINUTE,
        what: 'calls in a minute',
        of: [gatekeeperId],
      });
      const started = await fire(tx, GATEKEEPERS, gatekeeper, inputsJson);
      return tx.store.insert(gatekeeperCalls, {
        id: newId(gatekeeperCalls),
        gatekeeperId,
        idempotencyHash,
        inputsJson,
        executionIdsJson: JSON.stringify(started.map((execution) => execution.id)),
        calledAt: tx.services.now(),
      });
    },
  );
  return reportOf(await Context.reading(context, tenantId), secret, call);
}

export async function readGatekeeperCall(context: Context, secret: string, callId: string) {
  const { id, tenantId } = await findByUrl(context, secret);
  const inside = await Context.reading(context, tenantId);
  // Again, since the end of a role may just have given it another owner.
  const gatekeeper = await inside.get(gatekeepers, id);
  await assertUrlWorks(inside, gatekeeper);
  const call = await inside.load(gatekeeperCalls, callId);
  if (call?.gatekeeperId !== gatekeeper.id) throw unknownUrl();
  return reportOf(inside, secret, call);
}

async function findByUrl(context: Context, secret: string): Promise<GatekeeperRow> {
  const gatekeeper = await Store.acrossTenants(context.executor).first(gatekeepers, {
    urlHash: hashToken(secret),
  });
  if (!gatekeeper) throw unknownUrl();
  return gatekeeper;
}

async function assertUrlWorks(context: Context, gatekeeper: GatekeeperRow): Promise<void> {
  const reason = await lapsedUrlReason(context, GATEKEEPERS, gatekeeper, { isUse: true });
  if (reason !== null) throw conflict(reason);
}

async function reportOf(context: Context, secret: string, call: GatekeeperCallRow) {
  const started = await Promise.all(
    (JSON.parse(call.executionIdsJson) as string[]).map(async (id) => {
      const execution = await context.load(executions, id);
      const pipeline = await context.load(pipelines, execution?.pipelineId ?? null);
      // An execution that was deleted with its pipeline must not let a deployment through.
      return {
        id,
        pipelineKey: pipeline?.key ?? null,
        status: execution?.status ?? 'ERROR',
        counts: countsOf(execution ?? NO_RESULTS),
      };
    }),
  );
  const total = (name: keyof ResultCounts) =>
    started.reduce((sum, { counts }) => sum + counts[name], 0);
  return {
    id: call.id,
    status: verdictOf(started.map(({ status }) => status)),
    statusUrl: `${gatekeeperUrl(context.services, secret)}/calls/${call.id}`,
    inputs: inputsByName(call.inputsJson),
    counts: { passed: total('passed'), failed: total('failed'), skipped: total('skipped') },
    executions: started,
  };
}

function verdictOf(statuses: ExecutionStatus[]): 'PENDING' | 'SUCCESS' | 'FAILURE' {
  if (statuses.some((status) => status === 'QUEUED' || status === 'RUNNING')) return 'PENDING';
  return statuses.every((status) => status === 'SUCCESS') ? 'SUCCESS' : 'FAILURE';
}
