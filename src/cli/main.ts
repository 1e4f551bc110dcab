#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { CATALOG } from '../features';
import { loadMatrix, packageFile, readSettings } from '../platform';
import { printSchema } from '../server/print-schema';
import { loadEnvFile } from './env-file';
import { addExportCommands } from './exports';
import { addMailCommands } from './mail';
import { addMatrixCommands } from './matrix';
import { addScimCommands } from './scim';
import { addServeCommand } from './serve';
import { withServices } from './services';
import { addSsoCommands } from './sso';
import { addTenantCommands } from './tenant';

const { version } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as {
  version: string;
};

const program = new Command('permatrix')
  .description('An authorization-first GraphQL API, driven by one permission matrix.')
  .version(version)
  .showHelpAfterError('Add --help for usage.')
  .addHelpText(
    'after',
    `
Try it:  permatrix serve --demo

Settings come from the environment, or from a file .env in the working folder:
  DATABASE_URL  sqlite:data/permatrix.sqlite, or mysql://user:password@host:3306/name
  HOST, PORT    127.0.0.1, 4000
  MATRIX_FILE   a matrix in place of the shipped one
  SMTP_URL      without it, mail is written to data/mail
All of them are in ${packageFile('.env.example')}`,
  );

addServeCommand(program);
program
  .command('migrate')
  .description('bring the database up to this version')
  .action(() =>
    withServices('as it is', async ({ database }) => {
      const ran = await database.migrate();
      console.log(ran.length > 0 ? `Migrated: ${ran.join(', ')}` : 'The database is up to date.');
    }),
  );
addTenantCommands(program);
addSsoCommands(program);
addScimCommands(program);
addMailCommands(program);
addMatrixCommands(program);
addExportCommands(program);
program
  .command('schema')
  .description('print the GraphQL schema, directives included')
  .action(
    async () =>
      void process.stdout.write(
        printSchema(await loadMatrix(CATALOG.model, readSettings(process.env).MATRIX_FILE)),
      ),
  );

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
  process.exit();
});

program.hook('preAction', loadEnvFile);
program.parseAsync().catch((error: unknown) => {
  console.error(`permatrix: ${error instanceof Error ? error.message : String(error)}`);
  // For `matrix diff`, 1 means that the files differ.
  process.exitCode = program.args[0] === 'matrix' ? 2 : 1;
});
