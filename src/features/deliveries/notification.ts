import {
  mayUse,
  receivers,
  showsAsUse,
  starterLinksOf,
  users,
  type Context,
  type Principal,
} from '../../access';
import { openSecret } from '../../platform';
import { mailIn, type Decision } from '../../platform/sending/message';
import { typeOf, wholeText, type DeliveryRow } from '../../resources';
import { lines, say, verbatim, type Sentence } from '../../words';
import { inputsByName } from '../executions/inputs';
import { countsOf, executions, type ExecutionRow } from '../executions/table';
import { pipelines, type PipelineRow } from '../pipelines/table';
import { isShutOut } from '../receivers/blocking';
import { caseShown, firstFailures } from '../results/service';
import type { StarterKind, StarterRow } from '../starters/kind';

/** Asked before every attempt, of how things stand then. */
export async function decideNotification(tx: Context, delivery: DeliveryRow): Promise<Decision> {
  const receiver = await tx.load(receivers, delivery.receiverId);
  if (receiver?.status !== 'ACTIVE') return { withheld: 'RECEIVER_INACTIVE' };
  const owner = await tx.principalOf(receiver.ownerId);
  if (!owner?.isActive) return { withheld: 'RECEIVER_OWNER_INACTIVE' };

  const execution = await tx.load(executions, delivery.subjectId);
  const link =
    execution &&
    (starterLinksOf(tx, execution.starterId)?.receivers as StarterKind['receivers'] | undefined);
  if (!link) return { withheld: 'RUN_GONE' };
  const pipeline = await tx.get(pipelines, execution.pipelineId);
  if (!mayUse(tx, 'PIPELINE_READ', pipeline, owner)) {
    return { withheld: 'RECEIVER_OWNER_MAY_NOT_READ' };
  }
  const starter = await tx.load(link.parent, execution.starterId);
  if (
    !starter ||
    !(await tx.store.first(link.table, { parentId: starter.id, childId: receiver.id }))
  ) {
    return { withheld: 'RECEIVER_LEFT' };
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
    return { withheld: 'ADDRESS_SHUT_OUT' };
  }
  const page = `${tx.services.publicUrl}/runs/${execution.id}`;
  const { subject, text } = reportOf(event, await failuresIn(tx, owner, execution), page);
  const { language } = await tx.get(users, owner.id);
  return { mail: mailIn(language, receiver.address, subject, [text]) };
}

const FAILURES_NAMED = 10;

async function failuresIn(tx: Context, reader: Principal, execution: ExecutionRow) {
  const { failed } = countsOf(execution);
  const first = failed > 0 ? await firstFailures(tx, execution.id, FAILURES_NAMED) : [];
  const named = await Promise.all(
    first.map(async (result) => {
      const shown = await caseShown(tx, reader, result);
      return say('MAIL_FAILED', {
        name: result.name + (shown ? ` (${shown.key} ${shown.name})` : ''),
      });
    }),
  );
  return failed > first.length
    ? [...named, say('MAIL_MORE_FAILED', { count: failed - first.length })]
    : named;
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

function reportOf(
  { timestamp, data: { execution, pipeline, starter } }: ReturnType<typeof eventOf>,
  failures: Sentence[],
  page: string,
) {
  const { passed, failed, skipped } = execution.counts;
  const { id, status, origin } = execution;
  const run = { status, pipeline: `${pipeline.key} ${pipeline.name}` };
  const text = lines([
    say('MAIL_RUN_TEXT', {
      ...run,
      id,
      origin,
      starter: starter ? ` ${starter.key} ${starter.name}` : '',
      end: timestamp,
    }),
    // In quotes, so that a value cannot pass for a line of the mail.
    ...Object.entries(execution.inputs).map(([name, value]) =>
      say('MAIL_INPUT', { name, value: JSON.stringify(value) }),
    ),
    ...(passed + failed + skipped > 0 ? [say('MAIL_TESTS', { passed, failed, skipped })] : []),
    ...failures,
    verbatim(execution.summary ? `${page}\n\n${execution.summary}` : page),
  ]);
  return { subject: say('MAIL_RUN', run), text };
}
