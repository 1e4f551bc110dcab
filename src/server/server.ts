import type { AddressInfo } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { recordServerSettings, type Services } from '../access';
import { storeUses } from '../features/usage/storing';
import { lockOuts } from '../findings/lock-outs';
import { checkSecretKeys, SettingError, urlOf, type Settings } from '../platform';
import { drainerOf } from './drain';
import { addRoutes, createApp, type LogStream } from './http';
import { Jobs } from './jobs';
import { createMetrics } from './metrics';
import { openServices } from './services';

export interface ServerOptions {
  settings: Settings;
  now?: () => number;
  logStream?: LogStream;
}

export interface Server {
  services: Services;
  /** Not started, so that whoever embeds the server decides when they run. */
  jobs: Jobs;
  /** Gives the URL. */
  listen(): Promise<string>;
  /** Answers the requests under way, then lets go of everything. */
  close(): Promise<void>;
}

const UNVERIFIED =
  "The database's certificate is not checked. Set DATABASE_CA_FILE, or ssl-mode=VERIFY_IDENTITY.";
const isUnverified = ({ DATABASE_URL: address, DATABASE_CA_FILE }: Settings) =>
  address.dialect === 'mysql' && address.tls === 'encrypted' && DATABASE_CA_FILE === undefined;

/** Migrates the database. */
export async function createServer({
  settings,
  now = Date.now,
  logStream = process.stderr,
}: ServerOptions): Promise<Server> {
  const app = createApp(settings, logStream);
  const logFault = (error: unknown, requestId?: string) =>
    app.log.error(
      { requestId, fault: error instanceof Error ? error.stack : String(error) },
      'fault',
    );
  const { services, schema } = await openServices(settings, { now, logFault });
  for (const { message } of lockOuts(services.matrix)) app.log.warn(message);
  if (isUnverified(settings)) app.log.warn(UNVERIFIED);
  const jobs = new Jobs(services);
  const { METRICS_PORT, PORT, HOST } = settings;
  const metrics = METRICS_PORT === undefined ? undefined : createMetrics(app, services);
  const drainers = (metrics ? [app, metrics] : [app]).map(drainerOf);
  let keyWarning: string | null;
  try {
    await services.database.migrate();
    keyWarning = await checkSecretKeys(settings, services.database, services.catalog.tables);
    await recordServerSettings(services);
    await addRoutes(app, services, schema);
  } catch (error) {
    await services.database.close();
    throw error;
  }
  return {
    services,
    jobs,
    async listen() {
      services.database.insistOnPrimary();
      if (metrics && METRICS_PORT !== undefined)
        app.log.info(
          { url: `${await listen(metrics, HOST, METRICS_PORT, 'METRICS_PORT')}/metrics` },
          'metrics',
        );
      const url = await listen(app, HOST, PORT, 'PORT');
      if (keyWarning !== null) app.log.warn(keyWarning);
      services.publicUrl = settings.PUBLIC_URL ?? url;
      return url;
    },
    async close() {
      await Promise.all(drainers.map((drain) => drain()));
      await jobs.stop();
      await storeUses(services);
      await services.database.close();
    },
  };
}

async function listen(
  app: FastifyInstance,
  host: string,
  port: number,
  setting: string,
): Promise<string> {
  try {
    await app.listen({ host, port });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    throw new SettingError(
      `Cannot listen on ${host}:${port} (${code ?? syscall}). Set another ${setting} or HOST.`,
    );
  }
  return urlOf(host, (app.server.address() as AddressInfo).port);
}
