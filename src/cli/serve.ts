import type { Command } from 'commander';
import { readSettings } from '../context';
import { createServer } from '../server/server';
import { assertLoopback, prepareDemo } from './demo';
import { allTenants } from './services';

const FIRST_TENANT = `The database has no tenant yet. Make the first with:
  ADMIN_PASSWORD=... permatrix tenant create --slug SLUG --name NAME --admin-email EMAIL`;

export function addServeCommand(program: Command): void {
  program
    .command('serve')
    .description('migrate the database, then serve the API, the console and GraphiQL')
    .option('--demo', 'add a sample tenant, once, and print how to sign in')
    .action(({ demo = false }: { demo?: boolean }) => serve(demo));
}

async function serve(isDemo: boolean): Promise<void> {
  const settings = readSettings(process.env);
  if (isDemo) assertLoopback(settings.HOST);
  const server = await createServer({ settings });
  try {
    const describeDemo = isDemo ? await prepareDemo(server.services) : undefined;
    const isEmpty = (await allTenants(server.services)).length === 0;
    const stopped = new Promise((resolve) =>
      process.once('SIGTERM', resolve).once('SIGINT', resolve),
    );
    const url = await server.listen();
    server.jobs.start();
    console.log(
      [`Permatrix is listening on ${url}`, describeDemo?.(url), isEmpty && FIRST_TENANT]
        .filter(Boolean)
        .join('\n\n'),
    );
    await stopped;
  } finally {
    await server.close();
  }
}
