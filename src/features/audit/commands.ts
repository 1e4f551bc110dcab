import { InvalidArgumentError, type Command } from 'commander';
import { auditEvents, type Context } from '../../access';
import { parseInstant, trim } from '../../platform';
import { TRUE } from '../../platform/db';
import { exporting, type Cli } from '../../resources';
import { eventRanges, parseOutcome, type EventFilter } from './events';
import { auditRecords } from './export';

export function addAuditCommand(program: Command, cli: Cli): void {
  // A name or key in its place would give an empty export, as if nothing had happened.
  const idOf = (text: string) => {
    if (cli.catalog.typeOfId(text.trim()) === undefined)
      throw new InvalidArgumentError('Give an id as the exports show it, not a name or key.');
    return text.trim();
  };
  const command = program.command('audit').description('export the audit log, oldest first');
  exporting(command, cli, async (next) => {
    const filter = command.opts<EventFilter>();
    await checkFilter(cli, (await next()).context, filter);
    return auditRecords(next, eventRanges(filter));
  })
    .option('--since <time>', 'from this day (UTC) or instant on', timeOf)
    .option('--until <time>', 'before this day or instant', timeOf)
    .option('--action <name>', 'only this action, such as suspendUser')
    .option('--outcome <outcome>', 'only DONE, or only DENIED', outcomeOf)
    .option('--actor-id <id>', 'only what this user did', idOf)
    .option('--target-id <id>', 'only what was done to this object', idOf);
}

/** After a slip, an empty export would read as if nothing had happened. */
async function checkFilter(
  cli: Cli,
  { store }: Context,
  { action, since, until }: EventFilter,
): Promise<void> {
  if (since != null && until != null && since >= until)
    throw new Error('--until must be later than --since. For one day, give the next as --until.');
  if (action == null || (await store.first(auditEvents, { action: trim(action) }))) return;
  const logged = [...(await store.countBy(auditEvents, 'action', TRUE)).keys()].sort();
  cli.warn(`No event has the action "${action}". The log has: ${logged.join(', ')}.`);
}

function timeOf(text: string): number {
  const time = parseInstant(text);
  if (time === null) throw new InvalidArgumentError('Write 2030-01-31 or 2030-01-31T09:00:00Z.');
  return time;
}

function outcomeOf(text: string): string {
  const outcome = parseOutcome(text);
  if (outcome === null) throw new InvalidArgumentError('Write DONE or DENIED.');
  return outcome;
}
