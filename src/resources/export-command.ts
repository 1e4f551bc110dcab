import { Option, type Command } from 'commander';
import { auditEvents, tenants, type Services } from '../access';
import { RECORD_FORMATS, writeRecords, type RecordFormat, type Records } from '../platform';
import { isIdOf, TRUE } from '../platform/db';
import { allTenants, readingTenant, tenantBySlug, type Cli } from './commands';
import { operatorAsReader, type NextReader } from './export-reader';

export const ANY_TENANT = [
  '--tenant <slug>',
  'the slug or id; needed when there are several',
] as const;

/** Makes `command` print one tenant's records. */
export function exporting(
  command: Command,
  cli: Cli,
  recordsFor: (next: NextReader) => Records | Promise<Records>,
): Command {
  return command
    .option(...ANY_TENANT)
    .addOption(
      new Option('-f, --format <format>', 'how to print it').choices(RECORD_FORMATS).default('csv'),
    )
    .action(({ tenant, format }: { tenant?: string; format: RecordFormat }) =>
      cli.withServices('migrated', async (services) => {
        const tenantId = await chooseTenant(services, tenant);
        // A context keeps what it loads, so each batch gets a new one.
        const next = async () => operatorAsReader(await readingTenant(services, tenantId));
        await writeRecords(cli.stdout, format, await recordsFor(next));
      }),
    );
}

/** Gives the id of the tenant that `--tenant` names, or of the only one. */
export async function chooseTenant(services: Services, named: string | undefined): Promise<string> {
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
