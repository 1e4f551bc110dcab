import type { Context } from '../access';
import { createCase } from '../features/cases/service';
import { endExecution, triggerPipeline } from '../features/executions/service';
import { executions } from '../features/executions/table';
import { createGatekeeper } from '../features/gatekeepers/service';
import { createPipeline } from '../features/pipelines/service';
import type { PipelineRow } from '../features/pipelines/table';
import { createPlan } from '../features/plans/service';
import { createReceiver } from '../features/receivers/service';

/** Gives the context in which the sample owner does one action. */
type Acting = (action: string) => Context;

const CASES = [
  ['sign in', 'playwright', 'smoke'],
  ['check out', 'playwright', 'smoke'],
  ['search the catalogue', 'playwright', 'search'],
  ['refund an order', 'pytest', 'payments'],
  ['pay with an expired card', 'pytest', 'payments'],
  ['a thousand shoppers at once', 'k6', 'load'],
] as const;

export async function addCases(acting: Acting): Promise<string[]> {
  const ids = [];
  for (const [name, executor, label] of CASES) {
    const input = { name: `Sample case: ${name}`, executor, labels: ['sample', label] };
    ids.push(
      (await createCase(acting('createCase'), { ...input, description: 'Sample data.' })).id,
    );
  }
  return ids;
}

export async function addWorkspaceContent(
  acting: Acting,
  workspaceId: string,
  caseIds: string[],
): Promise<void> {
  const placed = { workspaceId, description: 'Sample data.' };
  const addPipeline = (name: string, from: number, to: number) =>
    createPipeline(acting('createPipeline'), { ...placed, name, caseIds: caseIds.slice(from, to) });
  const first = await addPipeline('Sample pipeline', 0, 2);
  const payments = await addPipeline('Sample payment checks', 3, 5);
  const everything = await addPipeline('Sample full regression', 0, caseIds.length);

  const mailbox = await createReceiver(acting('createNotificationReceiver'), {
    name: 'Sample mailbox',
    kind: 'EMAIL',
    address: 'results@example.com',
  });
  const links = { ...placed, pipelineIds: [first.id], receiverIds: [mailbox.id] };
  await createPlan(acting('createPlan'), {
    ...links,
    name: 'Sample nightly plan',
    schedule: '30 2 * * *',
  });
  await createPlan(acting('createPlan'), {
    ...placed,
    name: 'Sample weekend plan',
    pipelineIds: [everything.id],
    schedule: '0 9 * * 6',
    timezone: 'Asia/Shanghai',
  });
  await createGatekeeper(acting('createGatekeeper'), { ...links, name: 'Sample release gate' });

  await addEndedRun(acting, first, 'SUCCESS', 'Sample result: 2 cases passed.');
  await addEndedRun(acting, everything, 'SUCCESS', 'Sample result: 6 cases passed.');
  await addEndedRun(acting, payments, 'FAILURE', 'Sample result: the expired card was accepted.');
  await triggerPipeline(acting('triggerPipeline'), first);
}

async function addEndedRun(
  acting: Acting,
  pipeline: PipelineRow,
  status: 'SUCCESS' | 'FAILURE',
  summary: string,
): Promise<void> {
  const queued = await triggerPipeline(acting('triggerPipeline'), pipeline);
  const tx = acting('finishExecution');
  const claim = { status: 'RUNNING', claimedById: tx.userId, claimedAt: queued.createdAt } as const;
  await endExecution(tx, await tx.store.save(executions, queued, claim), status, summary);
}
