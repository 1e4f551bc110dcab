import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Context, Services } from '../context';
import { auditEvents, isIdOf, readBatches, tenants, TRUE, users } from '../db';
import { CATALOG } from '../features';
import {
  changedFields,
  eventRange,
  stateAfter,
  stateBefore,
  type EventFilter,
} from '../features/audit/events';
import { reviewUsers } from '../features/review/entries';
import { tenantFindings } from '../features/review/tenant-findings';
import { isGlobalAdmin } from '../features/users/global-admins';
import { formatInstant, parseInstant } from '../input/date-time';
import { wholeText } from '../resources/long-text';
import { RECORD_FORMATS, writeRecords, type RecordFormat } from './records';
import { allTenants, operatorContext, tenantBySlug, withServices } from './services';

interface Options {
  tenant?: string;
  format: RecordFormat;
}

const REVIEW_COLUMNS = [
  'id',
  'name',
  'email',
  'status',
  'isGlobalAdmin',
  'roles',
  ...CATALOG.countedTables.map(([name]) => name),
  'lastActiveAt',
  'findings',
];
const AUDIT_COLUMNS = [
  'id',
  'createdAt',
  'action',
  'outcome',
  'actorId',
  'actorName',
  'targetType',
  'targetId',
  'targetKey',
  'workspaceId',
  'reason',
  'permission',
  'before',
  'after',
  'changedFields',
  'requestId',
] as const;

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
    exportFrom(options, (context) =>
      writeRecords(process.stdout, options.format, REVIEW_COLUMNS, reviewRecords(context)),
    ),
  );
  command('audit', 'export the audit log, oldest first')
    .option('--since <time>', 'from this day (UTC) or instant on', timeOf)
    .option('--until <time>', 'before this day or instant', timeOf)
    .option('--action <name>', 'only this action, such as suspendUser')
    .option('--outcome <outcome>', 'only DONE, or only DENIED', outcomeOf)
    .option('--actor-id <id>', 'only what this user did', idOf)
    .option('--target-id <id>', 'only what was done to this object', idOf)
    .action((options: Options & EventFilter) =>
      exportFrom(options, async (context) => {
        await checkFilter(context(), options);
        await writeRecords(
          process.stdout,
          options.format,
          AUDIT_COLUMNS,
          auditRecords(context, options),
        );
      }),
    );
}

function exportFrom(
  { tenant }: Options,
  write: (context: () => Context) => Promise<void>,
): Promise<void> {
  return withServices('migrated', async (services) => {
    const tenantId = await chooseTenant(services, tenant);
    // A context keeps what it loads, so each batch gets a new one.
    await write(() => operatorContext(services).enterTenant(tenantId));
  });
}

async function chooseTenant(services: Services, named: string | undefined): Promise<string> {
  if (named !== undefined && isIdOf(tenants, named)) {
    // The log of a deleted tenant is still there.
    if (await operatorContext(services).enterTenant(named).store.first(auditEvents, TRUE))
      return named;
  }
  if (named !== undefined) return (await tenantBySlug(services, named)).id;
  const [only, ...others] = await allTenants(services);
  if (!only || others.length > 0)
    throw new Error('Name the tenant with --tenant. "permatrix tenant list" shows them.');
  return only.id;
}

const iso = (time: number | null) => (time === null ? null : formatInstant(time));
const told = ({ kind, message }: { kind: string; message: string }) => `${kind}: ${message}`;

async function* reviewRecords(context: () => Context): AsyncGenerator<Record<string, unknown>[]> {
  for await (const people of readBatches(context().store, users, { by: 'tenantId', where: TRUE })) {
    const reviews = await reviewUsers(context(), people);
    yield people.map((user, index) => ({
      ...user,
      ...reviews[index]?.owns,
      isGlobalAdmin: isGlobalAdmin(user),
      roles: reviews[index]?.roles.map(({ workspaceKey, role }) => `${workspaceKey}:${role}`),
      lastActiveAt: iso(user.lastActiveAt),
      findings: reviews[index]?.findings.map(told),
    }));
  }
  const [tenant, findings] = await Promise.all([
    context().store.first(tenants, TRUE),
    tenantFindings(context()),
  ]);
  if (tenant && findings.length > 0)
    yield [{ id: tenant.id, name: tenant.name, findings: findings.map(told) }];
}

async function* auditRecords(context: () => Context, filter: EventFilter) {
  for await (const events of readBatches(context().store, auditEvents, eventRange(filter))) {
    const batch = context();
    yield await Promise.all(
      events.map(async (event) => {
        const [actor, reason, before, after] = await Promise.all([
          batch.load(users, event.actorId),
          wholeText(batch, event.reason),
          stateBefore(batch, event),
          stateAfter(batch, event),
        ]);
        return {
          ...{ ...event, reason, before, after },
          createdAt: iso(event.createdAt),
          actorName: actor?.name ?? null,
          changedFields: changedFields(event),
        };
      }),
    );
  }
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
  const outcome = text.trim().toUpperCase();
  if (!['DONE', 'DENIED'].includes(outcome))
    throw new InvalidArgumentError('Write DONE or DENIED.');
  return outcome;
}

/** A name or key in its place would give an empty export, as if nothing had happened. */
function idOf(text: string): string {
  if (CATALOG.typeOfId(text.trim()) === undefined)
    throw new InvalidArgumentError('Give an id as the exports show it, not a name or key.');
  return text.trim();
}
