import type { Command } from 'commander';
import { counted } from '../../engine';
import { checkSecretKeys } from '../../platform';
import type { Cli, Feature } from '../../resources';
import { rotateSecrets } from './rotate';

const HELP = `
Servers may run meanwhile, if each has the new key. Give the old key as SECRET_KEY_FALLBACKS.
If this is cut off, run it again.`;

function addSecretCommands(program: Command, cli: Cli): void {
  program
    .command('secrets')
    .description('encrypt the secrets in the database')
    .command('rotate')
    .description('encrypt with SECRET_KEY each stored secret that is plain or under another key')
    .addHelpText('after', HELP)
    .action(() =>
      cli.withServices('migrated', async (services) => {
        const { settings, database, catalog } = services;
        if (!settings.SECRET_KEY)
          throw new Error('Set SECRET_KEY to the new key. "openssl rand -base64 32" makes one.');
        await checkSecretKeys(settings, database, catalog.tables);
        const { changed, problems } = await rotateSecrets(services, settings.SECRET_KEY);
        cli.print(`Encrypted the secrets of ${counted(changed, 'row')} with SECRET_KEY.`);
        if (problems.length > 0) throw new Error(problems.join('\n'));
      }),
    );
}

export const secretFeature: Feature = { commands: addSecretCommands };
