import { userInfo } from 'node:os';
import { createInterface } from 'node:readline';
import { InvalidArgumentError, Option, type Command } from 'commander';
import {
  latestVersion,
  matrixInForce,
  matrixOfVersion,
  matrixVersions,
  resultOf,
  rolesOfVersion,
  storeVersion,
  users,
  type Context,
  type Matrix,
  type MatrixVersionRow,
  type Services,
  type TenantRow,
  type VersionedRole,
} from '../../access';
import { counted, diffMatrices, digestOf, formatDiff } from '../../engine';
import { cleanReason, formatInstant, loadMatrix } from '../../platform';
import { sql, TRUE } from '../../platform/db';
import {
  allTenants,
  asOperator,
  DRY_RUN,
  DryRunShown,
  readingTenant,
  tenantBySlug,
  wholeText,
  withTenant,
  type Cli,
} from '../../resources';
import { cellsChangedBy } from './cells';
import { formatFindings, formatImpact, namedImpact, roleNotes } from './terminal-text';

/** What `storeVersion` is to be given. */
interface Target {
  matrix: Matrix | null;
  followsServer: boolean;
  described?: VersionedRole[];
}
type Wanted = (context: Context, tenant: TenantRow) => Target | Promise<Target>;

interface Options {
  tenant?: string;
  allTenants?: boolean;
  reason: string;
  yes?: boolean;
}

interface Change extends Options {
  action: 'applyMatrix' | 'revertMatrix' | 'resetMatrix';
  wanted: Wanted;
}

export function addVersionCommands(matrix: Command, cli: Cli): void {
  const changing = (name: string, description: string) =>
    matrix
      .command(name)
      .description(`${description}; exit 1 if you decline, 2 on error`)
      .requiredOption('--reason <text>', 'why, for the history and the audit log')
      .option('-y, --yes', 'do not ask')
      .option(...DRY_RUN);

  changing('apply', 'give a tenant this matrix as its own')
    .argument('<FILE>')
    .option('--tenant <slug>', 'the tenant')
    .addOption(new Option('--all-tenants', 'each tenant in turn').conflicts('tenant'))
    .action(async (file: string, options: Options) => {
      if (options.tenant === undefined && !options.allTenants)
        throw new Error('Name the tenant with --tenant, or add --all-tenants.');
      const own = await loadMatrix(cli.catalog.model, file);
      await changeEach(cli, {
        ...options,
        action: 'applyMatrix',
        wanted: () => ({ matrix: own, followsServer: false }),
      });
    });

  changing('revert', "apply an earlier version of a tenant's matrix as a new one")
    .requiredOption('--tenant <slug>', 'the tenant')
    .requiredOption('--to <number>', 'the version, as the history numbers it', versionOf)
    .action((options: Options & { to: number }) =>
      changeEach(cli, { ...options, action: 'revertMatrix', wanted: earlierVersion(options.to) }),
    );

  changing('reset', "let a tenant follow the server's matrix again")
    .requiredOption('--tenant <slug>', 'the tenant')
    .action((options: Options) =>
      changeEach(cli, {
        ...options,
        action: 'resetMatrix',
        wanted: () => ({ matrix: null, followsServer: true }),
      }),
    );

  matrix
    .command('history')
    .description("list the versions of a tenant's matrix, newest first")
    .requiredOption('--tenant <slug>', 'the tenant')
    .action((options: { tenant: string }) =>
      withTenant(cli, options.tenant, async (services, tenant) => {
        cli.stdout.write(await formatHistory(await readingTenant(services, tenant.id), tenant));
      }),
    );
}

function versionOf(text: string): number {
  if (/^\s*\d{1,9}\s*$/.test(text)) return Number(text);
  throw new InvalidArgumentError("Give the version's number, such as 3.");
}

/** Shows the change to each tenant, asks, and applies it. */
const changeEach = (cli: Cli, { tenant: slug, yes, ...change }: Change) =>
  cli.withServices('migrated', async (services) => {
    const tenants =
      slug === undefined ? await allTenants(services) : [await tenantBySlug(services, slug)];
    if (tenants.length === 0) cli.print('The database has no tenants.');
    const reason = cleanReason(services.settings, change.reason, 'the matrix changes');
    const input = yes === true || cli.isDryRun ? null : createInterface({ input: cli.stdin });
    const answers = input?.[Symbol.asyncIterator]();
    const agrees = async (tenant: TenantRow) => {
      if (!answers) return true;
      cli.stdout.write(`Apply this to ${tenant.slug}? [y/N] `);
      const answer = await answers.next();
      return answer.done !== true && /^\s*y(es)?\s*$/i.test(answer.value);
    };
    try {
      for (const tenant of tenants) {
        await changeOne(cli, services, tenant, { ...change, reason }, agrees).catch(
          (error: unknown) => {
            if (!(error instanceof DryRunShown)) throw error;
          },
        );
      }
    } finally {
      input?.close();
    }
  });

async function changeOne(
  cli: Cli,
  services: Services,
  tenant: TenantRow,
  { action, wanted, reason }: Change,
  agrees: (tenant: TenantRow) => Promise<boolean>,
): Promise<void> {
  const { model } = services.catalog;
  const context = await readingTenant(services, tenant.id);
  const latest = await latestVersion(context);
  const [before, { matrix, ...target }] = [
    await matrixInForce(context),
    await wanted(context, tenant),
  ];
  const after = resultOf(context, before, matrix, target.followsServer);
  const own = !target.followsServer;
  if (own === (latest?.followsServer === 0) && digestOf(model, after) === digestOf(model, before)) {
    cli.print(`${tenant.slug} already ${own ? 'has this matrix' : "follows the server's matrix"}.`);
    return;
  }

  const warnings = services.matrixFindingsOf(after);
  cli.stdout.write(
    formatDiff(
      diffMatrices(model, before, after, services.bindings.fields),
      roleNotes(model, before, after),
    ) +
      `\nThe new matrix has ${counted(warnings.length, 'warning')}.\n${formatFindings(warnings)}` +
      formatImpact([{ tenant: tenant.slug, rows: await namedImpact(context, before, after) }]) +
      '\n',
  );
  if (!(await agrees(tenant))) {
    cli.print(`\nNothing was changed for ${tenant.slug}. To apply it, answer "y" or add --yes.`);
    cli.exitCode = 1;
    return;
  }

  const { number } = await asOperator(cli, services, tenant.id, action, async (tx) => {
    if ((await latestVersion(tx))?.id !== latest?.id)
      throw new Error(
        `The matrix of ${tenant.slug} has changed meanwhile, so this was not applied. Run the command again.`,
      );
    return storeVersion(tx, matrix, { ...target, reason, operator: operatorName() });
  });
  cli.print(
    `${tenant.slug} ${own ? 'now has its own matrix' : "now follows the server's matrix"}, as version ${number}.`,
  );
}

function operatorName(): string | null {
  try {
    return userInfo().username;
  } catch {
    // A container may run under an id that has no name.
    return null;
  }
}

const earlierVersion =
  (number: number): Wanted =>
  async ({ store, services }, { slug }) => {
    const version = await store.first(matrixVersions, { number });
    if (!version)
      throw new Error(`${slug} has no version ${number}. "permatrix matrix history" shows them.`);
    return {
      matrix: matrixOfVersion(services.catalog.model, version),
      followsServer: version.followsServer === 1,
      described: rolesOfVersion(version),
    };
  };

/** Newest first. */
async function formatHistory(context: Context, { slug }: TenantRow): Promise<string> {
  const versions = await context.store.select(matrixVersions, TRUE, { orderBy: sql`number DESC` });
  const state =
    versions[0]?.followsServer === 0 ? 'has its own matrix' : "follows the server's matrix";
  const entries = await Promise.all(versions.map((version) => entryOf(context, version)));
  return [`${slug} ${state}, and has ${counted(versions.length, 'version')}.\n`, ...entries].join(
    '\n',
  );
}

async function entryOf(context: Context, version: MatrixVersionRow): Promise<string> {
  const { model } = context.services.catalog;
  const actor = await context.load(users, version.actorId);
  const operator = `the operator${version.operator === null ? '' : ` (${version.operator})`}`;
  const cells = await cellsChangedBy(context, version);
  const keys = rolesOfVersion(version).map(({ key }) => key);
  // Quoted, so that no line of a reason can pass for an entry.
  const reason = JSON.stringify(await wholeText(context, version.reason));
  return [
    `Version ${version.number}, ${formatInstant(version.createdAt)}, by ${actor ? `${actor.name} (${actor.email})` : operator}`,
    `  Reason: ${reason}`,
    `  Digest: ${version.digest}${version.followsServer ? " (follows the server's matrix)" : ''}`,
    ...(keys.length > 0 ? [`  Own roles: ${keys.join(', ')}`] : []),
    `  ${counted(cells.length, 'cell')} changed`,
    ...cells.map(
      ({ permission, column, role, allowed }) =>
        `    ${model.row(permission).label}, ${column?.toLowerCase() ?? role ?? ''}: ${allowed ? 'deny -> allow' : 'allow -> deny'}`,
    ),
    '',
  ].join('\n');
}
