import type { Command } from 'commander';
import { readSettings } from '../platform';
import { keepHeapSmall } from '../server/heap';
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
  keepHeapSmall();
  const server = await createServer({ settings });
  try {
    const startDemo = isDemo ? await prepareDemo(server.services) : undefined;
    // A launcher such as npm repeats a signal, and the second must not cut the draining short.
    const stopped = new Promise((resolve) => process.on('SIGTERM', resolve).on('SIGINT', resolve));
    const isEmpty = !isDemo && (await allTenants(server.services)).length === 0;
    const url = await server.listen();
    const demo = await startDemo?.(url);
    server.jobs.start();
    console.log(
      [`Permatrix is listening on ${url}`, demo, isEmpty && FIRST_TENANT]
        .filter(Boolean)
        .join('\n\n'),
    );
    await stopped;
  } finally {
    await server.close();
  }
}
