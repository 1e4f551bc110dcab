import type { Command } from 'commander';
import { counted, formatProblem, listed } from '../../engine';
import { asOperator, DRY_RUN, withTenant, type Cli, type Feature } from '../../resources';
import { importPeople, type Outcome } from './import';
import { readPeopleFile } from './people-file';

const HELP = `
The file has a header and a row for each role. Only email is needed:

  email,name,workspace,role,expires
  ada@example.com,Ada,PAY,admin,2030-01-31

It takes nothing away, and stores nothing if a row is bad.`;

function addPeopleCommands(program: Command, cli: Cli): void {
  program
    .command('people')
    .description('add people from a file')
    .command('import')
    .description('invite people and give them roles')
    .argument('<file>', 'a CSV file or an Excel workbook')
    .requiredOption('--tenant <slug>', 'the tenant')
    .option(...DRY_RUN)
    .addHelpText('after', HELP)
    .action((path: string, { tenant }: { tenant: string }) => importFile(cli, path, tenant));
}

async function importFile(cli: Cli, path: string, slug: string): Promise<void> {
  const file = await readPeopleFile(path);
  if (file.ignoredHeadings.length > 0)
    cli.warn(`These columns are ignored: ${listed(file.ignoredHeadings)}.`);
  const outcome = await withTenant(cli, slug, (services, { id }) =>
    asOperator(cli, services, id, 'importPeople', async (tx) => {
      const done = await importPeople(tx, file);
      for (const problem of done.problems) cli.warn(formatProblem(file.name, problem));
      const badRows = new Set(done.problems.map(({ line }) => line)).size;
      if (badRows > 0) throw new Error(`${counted(badRows, 'bad row')}, so nothing was stored.`);
      if (cli.isDryRun) printSteps(cli, done);
      return done;
    }),
  );
  printSteps(cli, outcome);
  const count = (kind: string) => outcome.steps.filter((step) => step.kind === kind).length;
  cli.print(
    `Invited ${counted(count('invited'), 'user')} and gave ${counted(count('given'), 'role')}.`,
  );
  if (count('invited') > 0) cli.print('A running server mails the invitations.');
}

function printSteps(cli: Cli, { steps }: Outcome): void {
  for (const { text } of steps) cli.print(text);
}

export const peopleImportFeature: Feature = { commands: addPeopleCommands };
