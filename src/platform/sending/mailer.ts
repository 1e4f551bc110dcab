import { mkdir, open, rename } from 'node:fs/promises';
import path from 'node:path';
import MailComposer from 'nodemailer/lib/mail-composer';
import MimeNode from 'nodemailer/lib/mime-node';
import { say } from '../../words';
import type { Runtime } from '../work';
import { SendError, type Mail } from './message';
import { SmtpPool, type MailError } from './smtp';

// To RCPT these mean "log in first" or "too many at once", and say nothing of the recipient.
const NOT_ABOUT_THE_MAIL = [530, 534, 535, 538, 552];

const ADVICE: [RegExp, string][] = [
  [
    /wrong version number|packet length too long/i,
    'The server does not speak TLS from the start: use smtp:// in SMTP_URL.',
  ],
  [
    /certificate|altnames/i,
    "The server's certificate is not trusted for this host. NODE_EXTRA_CA_CERTS adds a private CA.",
  ],
  [/ECONNREFUSED/, 'The port is closed: check the host and port in SMTP_URL.'],
  [/ENOTFOUND|EAI_AGAIN|EDNS/, 'The host in SMTP_URL was not found.'],
  [/EAUTH/, 'Check the user and password in SMTP_URL.'],
  [
    /ETIMEDOUT/,
    'Check the host and port in SMTP_URL. A port that speaks TLS from the start, such as 465, needs smtps://.',
  ],
];

/** Sends mail by SMTP, or without SMTP_URL writes it to files. Close it after use. */
export class Mailer {
  private readonly smtp: SmtpPool | undefined;

  constructor(private readonly services: Pick<Runtime, 'settings' | 'publicUrl'>) {
    const { SMTP_URL, DELIVERY_TIMEOUT_MS } = services.settings;
    this.smtp = SMTP_URL === undefined ? undefined : new SmtpPool(SMTP_URL, DELIVERY_TIMEOUT_MS);
  }

  async send(id: string, mail: Mail): Promise<void> {
    const { MAIL_DIR, MAIL_FROM } = this.services.settings;
    const { hostname } = new URL(this.services.publicUrl);
    const headers = {
      from: MAIL_FROM,
      // As an object, so that the address is not parsed as a list.
      to: { name: '', address: mail.to },
      subject: mail.subject,
    };
    const unique = mail.edition === undefined ? id : `${id}.${mail.edition}`;
    const messageId = `<${unique}@${hostname}>`;
    try {
      if (this.smtp) {
        const message = new MailComposer({ ...headers, messageId, text: mail.text }).compile();
        await this.smtp.send(message, hostname);
      } else {
        const file = path.join(MAIL_DIR, `${id}.eml`);
        await writeMailFile(file, { ...headers, 'message-id': messageId }, mail.text);
      }
    } catch (error) {
      throw describe(error as MailError);
    }
  }

  hurry(): void {
    this.smtp?.hurry();
  }

  close(): void {
    this.smtp?.close();
  }
}

function describe({ code, command, responseCode, message }: MailError): SendError {
  const isRefused = responseCode !== undefined && responseCode >= 500;
  const isFinal =
    isRefused &&
    (command === 'DATA' || (command === 'RCPT TO' && !NOT_ABOUT_THE_MAIL.includes(responseCode)));
  const said = message.replace(/\s+/g, ' ').trim().slice(0, 300);
  const advice = ADVICE.find(([pattern]) => pattern.test(`${code ?? ''} ${said}`))?.[1];
  return new SendError(say('MAIL_NOT_TAKEN', { code: responseCode ?? code ?? 'unknown error' }), {
    isFinal,
    cause: [`${said}.`, advice].filter(Boolean).join(' '),
  });
}

/** The text is not encoded, so that someone who opens the file in an editor can copy its link. */
async function writeMailFile(
  file: string,
  headers: Record<string, string | { name: string; address: string }>,
  text: string,
): Promise<void> {
  const head = new MimeNode('text/plain; charset=utf-8').setHeader({
    ...headers,
    'content-transfer-encoding': '8bit',
  });
  await mkdir(path.dirname(file), { recursive: true });
  const draft = await open(`${file}.part`, 'w', 0o600);
  try {
    await draft.writeFile(`${head.buildHeaders()}\r\n\r\n${text.replace(/\r?\n/g, '\r\n')}`);
    await draft.sync();
  } finally {
    await draft.close();
  }
  await rename(`${file}.part`, file);
}
