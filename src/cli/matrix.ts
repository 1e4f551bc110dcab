import { Command, InvalidArgumentError, Option, type ErrorOptions } from 'commander';
import { matrixInForce, type Context, type TenantRow } from '../access';
import {
  counted,
  diffMatrices,
  formatDiff,
  formatProblem,
  MATRIX_FORMATS,
  MatrixFileError,
  showMatrix,
  type MatrixFormat,
  type RowChange,
} from '../engine';
import { CATALOG } from '../features';
import { matrixFindingsOf } from '../findings';
import { formatFindings } from '../findings/wording';
import { loadMatrix, loadMatrixFile } from '../platform';
import { buildContract } from '../server/schema';
import { wantsColour } from './colour';
import { formatImpact, readImpact } from './impact';
import { changeMatrices, earlierVersion, formatHistory, type Change } from './matrix-versions';
import { allTenants, readingTenant, tenantBySlug, withServices } from './services';

const EXIT = { ok: 0, different: 1, declined: 1, error: 2 } as const;

export function addMatrixCommands(program: Command): void {
  const matrix = new MatrixCommand('matrix')
    .copyInheritedSettings(program)
    .description("show, check and compare permission matrices, and change a tenant's");
  program.addCommand(matrix);

  matrix
    .command('show')
    .description('print a matrix')
    .argument('[FILE]', 'by default MATRIX_FILE, or else the shipped matrix')
    .addOption(
      new Option('-f, --format <format>', 'how to print it')
        .choices(MATRIX_FORMATS)
        .default('terminal'),
    )
    .option('--tenant <slug>', 'print the matrix that is in force for this tenant')
    .action((file: string | undefined, options: ShowOptions) => run(() => show(file, options)));

  matrix
    .command('check')
    .description('list the errors in a file, or its lock-outs and ways around a denial')
    .argument('<FILE>')
    .action((file: string) => run(() => check(file)));

  matrix
    .command('diff')
    .description('list the cells that differ; exit 0 if none, 1 if some, 2 on error')
    .argument('<OLD>')
    .argument('<NEW>')
    .option('--impact', 'add who gains or loses each permission, from the database')
    .option('--json', 'print JSON')
    .action((oldFile: string, newFile: string, options: DiffOptions) =>
      run(() => diff(oldFile, newFile, options)),
    );

  addTenantCommands(matrix);
}

interface ChangeOptions extends Pick<Change, 'reason' | 'yes'> {
  tenant?: string;
  allTenants?: boolean;
}

function addTenantCommands(matrix: Command): void {
  const changing = (name: string, description: string) =>
    matrix
      .command(name)
      .description(`${description}; exit 1 if you decline, 2 on error`)
      .requiredOption('--reason <text>', 'why, for the history and the audit log')
      .option('-y, --yes', 'do not ask');

  changing('apply', 'give a tenant this matrix as its own')
    .argument('<FILE>')
    .option('--tenant <slug>', 'the tenant')
    .addOption(new Option('--all-tenants', 'each tenant in turn').conflicts('tenant'))
    .action((file: string, options: ChangeOptions) =>
      run(async () => {
        if (options.tenant === undefined && !options.allTenants)
          throw new Error('Name the tenant with --tenant, or add --all-tenants.');
        const own = await loadMatrix(CATALOG.model, file);
        return change(options, 'applyMatrix', () => own);
      }),
    );

  changing('revert', "apply an earlier version of a tenant's matrix as a new one")
    .requiredOption('--tenant <slug>', 'the tenant')
    .requiredOption('--to <number>', 'the version, as the history numbers it', versionOf)
    .action((options: ChangeOptions & { to: number }) =>
      run(() => change(options, 'revertMatrix', earlierVersion(options.to))),
    );

  changing('reset', "let a tenant follow the server's matrix again")
    .requiredOption('--tenant <slug>', 'the tenant')
    .action((options: ChangeOptions) => run(() => change(options, 'resetMatrix', () => null)));

  matrix
    .command('history')
    .description("list the versions of a tenant's matrix, newest first")
    .requiredOption('--tenant <slug>', 'the tenant')
    .action(({ tenant }: { tenant: string }) =>
      run(async () => {
        process.stdout.write(await readTenant(tenant, formatHistory));
        return EXIT.ok;
      }),
    );
}

function versionOf(text: string): number {
  if (!/^\s*\d{1,9}\s*$/.test(text))
    throw new InvalidArgumentError("Give the version's number, such as 3.");
  return Number(text);
}

function readTenant<Result>(
  slug: string,
  read: (context: Context, tenant: TenantRow) => Promise<Result>,
): Promise<Result> {
  return withServices('migrated', async (services) => {
    const tenant = await tenantBySlug(services, slug);
    return read(await readingTenant(services, tenant.id), tenant);
  });
}

function change(
  { tenant, reason, yes }: ChangeOptions,
  action: Change['action'],
  wanted: Change['wanted'],
): Promise<number> {
  return withServices('migrated', async (services) => {
    const tenants =
      tenant === undefined ? await allTenants(services) : [await tenantBySlug(services, tenant)];
    if (tenants.length === 0) console.log('The database has no tenants.');
    return (await changeMatrices(services, tenants, { action, wanted, reason, yes }))
      ? EXIT.ok
      : EXIT.declined;
  });
}

interface ShowOptions {
  format: MatrixFormat;
  tenant?: string;
}

async function show(file: string | undefined, { format, tenant }: ShowOptions): Promise<number> {
  if (file !== undefined && tenant !== undefined)
    throw new Error('Name a file or a tenant, not both.');
  const { MATRIX_FILE } = process.env;
  const matrix = await (tenant === undefined
    ? loadMatrix(CATALOG.model, file ?? (MATRIX_FILE === '' ? undefined : MATRIX_FILE))
    : readTenant(tenant, matrixInForce));
  process.stdout.write(
    showMatrix(CATALOG.model, matrix, format, wantsColour(process.stdout, process.env)),
  );
  return EXIT.ok;
}

async function check(file: string): Promise<number> {
  const { matrix, lacking } = await loadMatrixFile(CATALOG.model, file);
  const warnings = matrixFindingsOf(matrix);
  const summary = `${file} is valid, with ${counted(warnings.length, 'warning')}.\n`;
  const added = lacking.map(
    ({ label }) => `The file lacks the newer row ${label}, so that row is denied to all.\n`,
  );
  process.stdout.write(summary + formatFindings(warnings) + added.join(''));
  return EXIT.ok;
}

interface DiffOptions {
  impact?: boolean;
  json?: boolean;
}

async function diff(oldFile: string, newFile: string, options: DiffOptions): Promise<number> {
  const before = await loadMatrix(CATALOG.model, oldFile);
  const after = await loadMatrix(CATALOG.model, newFile);
  const changes = diffMatrices(CATALOG.model, before, after, buildContract(after).bindings.fields);
  const equal = changes.length === 0;
  const impact = options.impact ? await readImpact(before, after) : undefined;
  process.stdout.write(
    options.json
      ? `${JSON.stringify({ equal, changes: changes.map(withEnumColumns), impact }, null, 2)}\n`
      : formatDiff(changes) + (impact ? formatImpact(impact) : ''),
  );
  return equal ? EXIT.ok : EXIT.different;
}

/** In JSON, a column has its name in the API. */
const withEnumColumns = (change: RowChange) => ({
  ...change,
  cells: change.cells.map((cell) => ({ ...cell, column: cell.column.toUpperCase() })),
});

/** Catches everything, since an uncaught error exits with 1, which here means "different". */
async function run(command: () => Promise<number>): Promise<void> {
  try {
    process.exitCode = await command();
  } catch (error) {
    process.stderr.write(`${describeError(error)}\n`);
    process.exitCode = EXIT.error;
  }
}

function describeError(error: unknown): string {
  if (error instanceof MatrixFileError) {
    const lines = error.problems.map((problem) => formatProblem(error.file, problem));
    if (lines.length > 1) lines.push(`${error.file} has ${lines.length} errors.`);
    return lines.join('\n');
  }
  return error instanceof Error ? error.message : String(error);
}

/** Commander's own exit code for a usage error is also 1. */
class MatrixCommand extends Command {
  override createCommand(name?: string): Command {
    return new MatrixCommand(name);
  }

  override error(message: string, options?: ErrorOptions): never {
    return super.error(message, { ...options, exitCode: EXIT.error });
  }
}
