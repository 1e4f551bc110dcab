import {
  mayUse,
  receivers,
  showsAsUse,
  starterLinksOf,
  type Context,
  type Principal,
} from '../../access';
import { openSecret } from '../../platform';
import type { Decision, Mail } from '../../platform/sending/message';
import { typeOf, wholeText, type DeliveryRow } from '../../resources';
import { inputsByName } from '../executions/inputs';
import { countsOf, executions, type ExecutionRow } from '../executions/table';
import { pipelines, type PipelineRow } from '../pipelines/table';
import { isShutOut } from '../receivers/blocking';
import { caseShown, firstFailures } from '../results/service';
import type { StarterKind, StarterRow } from '../starters/kind';

/** Asked before every attempt, of how things stand then. */
export async function decideNotification(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  const receiver = await tx.load(receivers, delivery.receiverId);
  if (receiver?.status !== 'ACTIVE') return { withheld: 'The receiver is not active.' };
  const owner = await tx.principalOf(receiver.ownerId);
  if (!owner?.isActive) return { withheld: "The receiver's owner is not active." };

  const execution = await tx.load(executions, delivery.subjectId);
  const link =
    execution &&
    (starterLinksOf(tx, execution.starterId)?.receivers as StarterKind['receivers'] | undefined);
  if (!link) return { withheld: 'The run no longer exists.' };
  const pipeline = await tx.get(pipelines, execution.pipelineId);
  if (!mayUse(tx, 'PIPELINE_READ', pipeline, owner)) {
    return { withheld: "The receiver's owner may not read the pipeline." };
  }
  const starter = await tx.load(link.parent, execution.starterId);
  if (
    !starter ||
    !(await tx.store.first(link.table, { parentId: starter.id, childId: receiver.id }))
  ) {
    return { withheld: 'The receiver has left what started the run.' };
  }

  const event = eventOf(
    {
      ...execution,
      summary: await wholeText(tx, execution.summary),
      inputsJson: await wholeText(tx, execution.inputsJson),
    },
    pipeline,
    showsAsUse(tx, typeOf(link.parent), starter, owner) ? starter : null,
  );
  if (receiver.signingSecret !== null) {
    const now = tx.services.now();
    if (receiver.pausedUntil !== null && receiver.pausedUntil > now)
      return { notBefore: receiver.pausedUntil };
    const former = (receiver.formerSecretUntil ?? now) > now ? receiver.formerSecret : null;
    return {
      webhook: {
        url: receiver.address,
        secrets: [receiver.signingSecret, ...(former === null ? [] : [former])].map((stored) =>
          openSecret(tx.services.settings, receivers, receiver, stored),
        ),
        body: JSON.stringify(event),
      },
    };
  }
  if (await isShutOut(tx, receiver.address)) {
    return { withheld: 'The address is that of a suspended or disabled user.' };
  }
  const page = `${tx.services.publicUrl}/runs/${execution.id}`;
  return { mail: mailOf(receiver.address, event, await failuresIn(tx, owner, execution), page) };
}

const FAILURES_NAMED = 10;

async function failuresIn(tx: Context, reader: Principal, execution: ExecutionRow) {
  const { failed } = countsOf(execution);
  const first = failed > 0 ? await firstFailures(tx, execution.id, FAILURES_NAMED) : [];
  const lines = await Promise.all(
    first.map(async (result) => {
      const shown = await caseShown(tx, reader, result);
      return `Failed: ${result.name}${shown ? ` (${shown.key} ${shown.name})` : ''}`;
    }),
  );
  return failed > first.length ? [...lines, `And ${failed - first.length} more.`] : lines;
}

const summaryOf = ({ id, key, name }: PipelineRow) => ({ id, key, name });

function eventOf(
  execution: ExecutionRow & Record<'summary' | 'inputsJson', string | null>,
  pipeline: PipelineRow,
  starter: StarterRow | null,
) {
  const { id, status, summary, origin, finishedAt } = execution;
  return {
    type: 'execution.finished',
    timestamp: new Date(finishedAt ?? 0).toISOString(),
    data: {
      execution: {
        id,
        status,
        summary,
        origin,
        inputs: inputsByName(execution.inputsJson),
        counts: countsOf(execution),
      },
      pipeline: summaryOf(pipeline),
      starter: starter && summaryOf(starter),
    },
  };
}

function mailOf(
  to: string,
  { timestamp, data: { execution, pipeline, starter } }: ReturnType<typeof eventOf>,
  failures: string[],
  page: string,
): Mail {
  const { passed, failed, skipped } = execution.counts;
  const lines = [
    `Pipeline: ${pipeline.key} ${pipeline.name}`,
    `Result: ${execution.status}`,
    `Started by: ${execution.origin.toLowerCase()} ${starter ? `${starter.key} ${starter.name}` : ''}`.trim(),
    `Ended: ${timestamp}`,
    `Execution: ${execution.id}`,
    // In quotes, so that a value cannot pass for a line of the mail.
    ...Object.entries(execution.inputs).map(
      ([name, value]) => `Input ${name}: ${JSON.stringify(value)}`,
    ),
    ...(passed + failed + skipped > 0
      ? [`Tests: ${passed} passed, ${failed} failed, ${skipped} skipped`]
      : []),
    ...failures,
    page,
    ...(execution.summary ? ['', execution.summary] : []),
  ];
  return {
    to,
    subject: `${execution.status}: ${pipeline.key} ${pipeline.name}`,
    text: `${lines.join('\n')}\n`,
  };
}
