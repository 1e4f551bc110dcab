import type { Command } from 'commander';
import { readSettings } from '../platform';
import { allTenants, type Cli } from '../resources';
import { createServer } from '../server/server';
import { assertLoopback, prepareDemo } from './demo';

const FIRST_TENANT = `The database has no tenant yet. Make the first with:
  ADMIN_PASSWORD=... permatrix tenant create --slug SLUG --name NAME --admin-email EMAIL`;

export function addServeCommand(program: Command, cli: Cli): void {
  program
    .command('serve')
    .description('migrate the database, then serve the API, the console and GraphiQL')
    .option('--demo', 'add a sample tenant, once, and print how to sign in')
    .action(({ demo = false }: { demo?: boolean }) => serve(cli, demo));
}

async function serve(cli: Cli, isDemo: boolean): Promise<void> {
  const settings = readSettings(cli.env);
  if (isDemo) assertLoopback(settings.HOST);
  const server = await createServer({ settings, logStream: cli.stderr });
  try {
    const startDemo = isDemo ? await prepareDemo(server.services, cli.env) : undefined;
    const stopped = cli.untilStopped();
    const isEmpty = !isDemo && (await allTenants(server.services)).length === 0;
    const url = await server.listen();
    const demo = await startDemo?.(url);
    server.jobs.start();
    cli.print(
      [`Permatrix is listening on ${url}`, demo, isEmpty && FIRST_TENANT]
        .filter(Boolean)
        .join('\n\n'),
    );
    await stopped;
  } finally {
    await server.close();
  }
}
