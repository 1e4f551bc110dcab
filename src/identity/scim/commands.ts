import type { Command } from 'commander';
import { endScimToken, issueScimToken } from '../../access';
import { conflict } from '../../platform';
import { asOperator, DRY_RUN, withTenant, type Cli } from '../../resources';
import { verbatim } from '../../words';
import { scimUrlOf } from './representation';

export function addScimCommands(program: Command, cli: Cli): void {
  program
    .command('scim')
    .description('let a directory add, suspend and disable users')
    .command('token')
    .description("print a new token for the tenant's directory, and end the old one")
    .requiredOption('--tenant <slug>', 'the tenant')
    .option('--revoke', 'only end the token')
    .option(...DRY_RUN)
    .action(({ tenant, revoke }: { tenant: string; revoke?: boolean }) =>
      withTenant(cli, tenant, async (services, found) => {
        const { id, slug } = found;
        if (revoke) {
          await asOperator(cli, services, id, 'revokeScimToken', async (tx) => {
            if (!(await endScimToken(tx, found)))
              throw conflict(verbatim('This tenant has no SCIM token.'));
          });
          cli.warn(`The SCIM token of ${slug} no longer works.`);
          return;
        }
        cli.print(
          await asOperator(cli, services, id, 'issueScimToken', (tx) => issueScimToken(tx, found)),
        );
        cli.warn(`This token is shown only now. It works at ${scimUrlOf(services)}`);
      }),
    );
}
