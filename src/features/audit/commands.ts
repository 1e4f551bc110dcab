import { InvalidArgumentError, type Command } from 'commander';
import { auditEvents, workspaces, type Context, type Services } from '../../access';
import { parseInstant, trim } from '../../platform';
import { isIdOf, Store, TRUE } from '../../platform/db';
import { ANY_TENANT, chooseTenant, exporting, type Cli } from '../../resources';
import { chainAll } from './chain';
import { eventList, parseOutcome, parseSequence, type EventFilter } from './events';
import { auditRecords } from './export';
import { verifyLog } from './verify';

export function addAuditCommand(program: Command, cli: Cli): void {
  // A name or key in its place would give an empty export, as if nothing had happened.
  const anId = 'Give an id as the exports show it, not a name or key.';
  const idOf = parsedBy((text) => (cli.catalog.typeOfId(text) ? text : null), anId);
  const workspaceIdOf = parsedBy((text) => (isIdOf(workspaces, text) ? text : null), anId);
  const command = program
    .command('audit')
    .description('export the audit log, oldest first, or verify it');
  exporting(command, cli, async (next) => {
    const filter = command.opts<EventFilter>();
    await checkFilter(cli, (await next()).context, filter);
    return auditRecords(next, eventList(filter));
  })
    .option('--since <time>', 'from this day (UTC) or instant on', timeOf)
    .option('--until <time>', 'before this day or instant', timeOf)
    .option('--action <name>', 'only this action, such as suspendUser')
    .option('--outcome <outcome>', 'only DONE, or only DENIED', outcomeOf)
    .option('--actor-id <id>', 'only what this user did', idOf)
    .option('--target-id <id>', 'only what was done to this object', idOf)
    .option('--workspace-id <id>', 'only what was done in this workspace', workspaceIdOf)
    .option(
      '--after-sequence <number>',
      'only chained events after this one, in order',
      sequenceOf,
    );

  // `audit` has `--tenant` too, and so takes its value.
  const withLog = <Result>(work: (services: Services, store: Store) => Promise<Result>) =>
    cli.withServices('migrated', async (services) => {
      const tenantId = await chooseTenant(services, command.opts<{ tenant?: string }>().tenant);
      return work(services, new Store(services.database.reader, tenantId));
    });
  command
    .command('head')
    .description('chain the pending events, and print the last hash')
    .option(...ANY_TENANT)
    .action(async () => {
      const { sequence, hash } = await withLog(chainAll);
      if (sequence === 0) throw new Error('The log has no events.');
      cli.print(hash);
    });
  command
    .command('verify')
    .description('exit with 1 if an event was changed, removed or put in')
    .option(...ANY_TENANT)
    .option('--head <hash>', 'an earlier head, which the log must still have', hashOf)
    .action(async ({ head }: { head?: string }) => {
      const { isIntact, message } = await withLog((_services, store) => verifyLog(store, head));
      cli.print(message);
      if (!isIntact) cli.exitCode = 1;
    });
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

function parsedBy<Value>(parse: (text: string) => Value | null, advice: string) {
  return (text: string) => {
    const value = parse(trim(text));
    if (value === null) throw new InvalidArgumentError(advice);
    return value;
  };
}

const timeOf = parsedBy(parseInstant, 'Write 2030-01-31 or 2030-01-31T09:00:00Z.');
const outcomeOf = parsedBy(parseOutcome, 'Write DONE or DENIED.');
const sequenceOf = parsedBy(parseSequence, 'Write a whole number. 0 gives the log from its start.');
const hashOf = parsedBy(
  (text) => (/^[0-9a-f]{64}$/i.test(text) ? text.toLowerCase() : null),
  'Give the 64 characters that "permatrix audit head" printed.',
);
