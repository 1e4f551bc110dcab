import { Console } from 'node:console';
import { existsSync } from 'node:fs';
import { CATALOG } from '../features';
import { matrixFindingsOf } from '../findings';
import { HOUR, readSettings } from '../platform';
import { describeAddress } from '../platform/db';
import type { Cli, Terminal } from '../resources';
import { buildContract } from '../server/schema';
import { openServices } from '../server/services';

/** What the commands need of the layers above the features. */
export function cliOn(terminal: Terminal): Cli {
  const lines = new Console(terminal.stdout, terminal.stderr);
  const logFault = (error: unknown) => lines.error(error instanceof Error ? error.message : error);
  return {
    ...terminal,
    exitCode: 0,
    isDryRun: false,
    describeError: ({ message }) => `permatrix: ${message}`,
    print: (line) => lines.log(line),
    warn: (line) => lines.error(line),
    catalog: CATALOG,
    matrixFindingsOf,
    bindingsOf: (matrix) => buildContract(matrix).bindings,
    async withServices(database, work) {
      // Deleting or counting a large tenant takes longer than any request may.
      const settings = readSettings({ ...terminal.env, DATABASE_TIMEOUT_MS: String(HOUR) });
      const address = settings.DATABASE_URL;
      if (database === 'migrated' && address.dialect === 'sqlite' && !existsSync(address.file)) {
        throw new Error(
          `There is no database at ${describeAddress(address)}. Check DATABASE_URL, or run "permatrix migrate".`,
        );
      }
      const { services } = await openServices(settings, { now: Date.now, logFault });
      try {
        if (database === 'migrate') await services.database.migrate();
        if (database === 'migrated' && (await services.database.pendingMigrations()).length > 0)
          throw new Error(
            'The database is not migrated for this version. Run "permatrix migrate".',
          );
        return await work(services);
      } finally {
        await services.database.close();
      }
    },
  };
}
