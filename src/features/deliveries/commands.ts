import { randomUUID } from 'node:crypto';
import type { Command } from 'commander';
import { cleanEmail, publicUrlOf, readSettings } from '../../platform';
import { Mailer } from '../../platform/sending/mailer';
import { SendError } from '../../platform/sending/message';
import type { Cli } from '../../resources';

export function addMailCommands(program: Command, cli: Cli): void {
  program
    .command('mail')
    .description('try the mail settings')
    .command('test')
    .description('send one mail with the present settings, and say why if that fails')
    .argument('<ADDRESS>')
    .action((address: string) => sendTestMail(cli, address));
}

async function sendTestMail(cli: Cli, address: string): Promise<void> {
  const settings = readSettings(cli.env);
  const to = cleanEmail(address, 'ADDRESS');
  const mailer = new Mailer({ settings, publicUrl: publicUrlOf(settings) });
  const id = `test_${randomUUID()}`;
  try {
    await mailer.send(id, {
      to,
      subject: 'A test from Permatrix',
      text: 'The mail settings work.\n',
    });
  } catch (error) {
    if (!(error instanceof SendError)) throw error;
    throw new Error(`${error.message} ${error.details.cause ?? ''}`, { cause: error });
  } finally {
    mailer.close();
  }
  cli.print(
    settings.SMTP_URL === undefined
      ? `SMTP_URL is not set, so nothing was sent. The mail is ${id}.eml in ${settings.MAIL_DIR}.`
      : `The mail server took a mail for ${to}.`,
  );
}
