import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import type { Services } from '../access';
import { CATALOG } from '../features';
import { loadMatrix, packageFile, readSettings } from '../platform';
import { DryRunShown, type Cli, type Terminal } from '../resources';
import { printSchema } from '../server/print-schema';
import { loadEnvFile } from './env-file';
import { addServeCommand } from './serve';
import { cliOn } from './services';

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
  version: string;
};

const HELP = `
Try it:  permatrix serve --demo

Settings come from the environment, or from a file .env in the working folder:
  DATABASE_URL  sqlite:data/permatrix.sqlite, or mysql://user:password@host:3306/name
  HOST, PORT    127.0.0.1, 4000
  MATRIX_FILE   a matrix in place of the shipped one
  SMTP_URL      without it, mail is written to data/mail
All of them are in ${packageFile('.env.example')}`;

/** Runs the command that these arguments name, and gives its exit code. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  const cli = cliOn(terminal);
  const program = programOf(cli);
  try {
    await program.parseAsync(args, { from: 'user' });
    return cli.exitCode;
  } catch (error) {
    if (error instanceof DryRunShown) return 0;
    if (!(error instanceof CommanderError)) cli.warn(cli.describeError(error as Error));
    else if (error.exitCode === 0 || error.code === 'commander.help') return error.exitCode;
    // For `matrix diff`, 1 means that the files differ.
    return program.args[0] === 'matrix' ? 2 : 1;
  }
}

function programOf(cli: Cli): Command {
  const program = new Command('permatrix')
    .description('An authorization-first GraphQL API, driven by one permission matrix.')
    .version(version)
    .showHelpAfterError('Add --help for usage.')
    .addHelpText('after', HELP)
    .exitOverride()
    .configureOutput({
      writeOut: (text) => cli.stdout.write(text),
      writeErr: (text) => cli.stderr.write(text),
    })
    .hook('preAction', (_program, command) => {
      loadEnvFile(cli.env);
      cli.isDryRun = command.opts().dryRun === true;
    });

  addServeCommand(program, cli);
  program
    .command('migrate')
    .description('bring the database up to this version')
    .option('--check', 'change nothing, and say whether it would shut running servers out')
    .action(async ({ check }: { check?: true }) =>
      cli.print(await cli.withServices('as it is', check ? foreseeMigration : migrate)),
    );
  for (const { commands } of CATALOG.features) commands?.(program, cli);
  program
    .command('schema')
    .description('print the GraphQL schema, directives included')
    .action(async () => {
      const matrix = await loadMatrix(CATALOG.model, readSettings(cli.env).MATRIX_FILE);
      cli.stdout.write(printSchema(matrix));
    });
  return program;
}

const UP_TO_DATE = 'The database is up to date.';

async function migrate({ database }: Services): Promise<string> {
  const ran = await database.migrate();
  return ran.length > 0 ? `Migrated: ${ran.join(', ')}` : UP_TO_DATE;
}

async function foreseeMigration({ database }: Services): Promise<string> {
  const pending = await database.pendingMigrations();
  if (pending.length === 0) return UP_TO_DATE;
  const effect = database.shutsOutEarlierReleases(pending)
    ? 'will be shut out'
    : 'can keep serving';
  return `To run: ${pending.join(', ')}\nServers of earlier releases ${effect}.`;
}
