import { InvalidArgumentError, Option, type Command } from 'commander';
import { auditEvents, tenants, type Context, type Services } from '../access';
import { CATALOG } from '../features';
import { eventRange, parseOutcome, type EventFilter } from '../features/audit/events';
import { auditRecords } from '../features/audit/export';
import { reviewRecords } from '../features/review/export';
import {
  parseInstant,
  RECORD_FORMATS,
  writeRecords,
  type RecordFormat,
  type Records,
} from '../platform';
import { isIdOf, TRUE } from '../platform/db';
import { operatorAsReader, type NextReader } from '../resources';
import { allTenants, readingTenant, tenantBySlug, withServices } from './services';

interface Options {
  tenant?: string;
  format: RecordFormat;
}

export function addExportCommands(program: Command): void {
  const command = (name: string, description: string) =>
    program
      .command(name)
      .description(description)
      .option('--tenant <slug>', 'the slug or id; needed when there are several')
      .addOption(
        new Option('-f, --format <format>', 'how to print it')
          .choices(RECORD_FORMATS)
          .default('csv'),
      );

  command('review', "export each person's access, with findings").action((options: Options) =>
    exportFrom(options, (next) => Promise.resolve(reviewRecords(next, CATALOG))),
  );
  command('audit', 'export the audit log, oldest first')
    .option('--since <time>', 'from this day (UTC) or instant on', timeOf)
    .option('--until <time>', 'before this day or instant', timeOf)
    .option('--action <name>', 'only this action, such as suspendUser')
    .option('--outcome <outcome>', 'only DONE, or only DENIED', outcomeOf)
    .option('--actor-id <id>', 'only what this user did', idOf)
    .option('--target-id <id>', 'only what was done to this object', idOf)
    .action((options: Options & EventFilter) =>
      exportFrom(options, async (next) => {
        await checkFilter((await next()).context, options);
        return auditRecords(next, eventRange(options));
      }),
    );
}

function exportFrom(
  { tenant, format }: Options,
  recordsFor: (next: NextReader) => Promise<Records>,
): Promise<void> {
  return withServices('migrated', async (services) => {
    const tenantId = await chooseTenant(services, tenant);
    // A context keeps what it loads, so each batch gets a new one.
    const next = async () => operatorAsReader(await readingTenant(services, tenantId));
    await writeRecords(process.stdout, format, await recordsFor(next));
  });
}

async function chooseTenant(services: Services, named: string | undefined): Promise<string> {
  if (named !== undefined && isIdOf(tenants, named)) {
    // The log of a deleted tenant is still there.
    if (await (await readingTenant(services, named)).store.first(auditEvents, TRUE)) return named;
  }
  if (named !== undefined) return (await tenantBySlug(services, named)).id;
  const [only, ...others] = await allTenants(services);
  if (!only || others.length > 0)
    throw new Error('Name the tenant with --tenant. "permatrix tenant list" shows them.');
  return only.id;
}

/** After a slip, an empty export would read as if nothing had happened. */
async function checkFilter(
  { store }: Context,
  { action, since, until }: EventFilter,
): Promise<void> {
  if (since != null && until != null && since >= until)
    throw new Error('--until must be later than --since. For one day, give the next as --until.');
  if (action == null || (await store.first(auditEvents, eventRange({ action }).where))) return;
  const logged = [...(await store.countBy(auditEvents, 'action', TRUE)).keys()].sort();
  console.error(`No event has the action "${action}". The log has: ${logged.join(', ')}.`);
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

/** A name or key in its place would give an empty export, as if nothing had happened. */
function idOf(text: string): string {
  if (CATALOG.typeOfId(text.trim()) === undefined)
    throw new InvalidArgumentError('Give an id as the exports show it, not a name or key.');
  return text.trim();
}
