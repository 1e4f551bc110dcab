import { mkdir, open, rename } from 'node:fs/promises';
import { Socket } from 'node:net';
import path from 'node:path';
import { createTransport, type SendMailOptions } from 'nodemailer';
import MimeNode from 'nodemailer/lib/mime-node';
import type { Services } from '../../context';
import { SendError, type Mail } from './message';

export async function sendMail(services: Services, id: string, mail: Mail): Promise<void> {
  const { SMTP_URL, MAIL_DIR, MAIL_FROM, DELIVERY_TIMEOUT_MS: timeout } = services.settings;
  const headers = {
    from: MAIL_FROM,
    // As an object, so that the address is not parsed as a list.
    to: { name: '', address: mail.to },
    subject: mail.subject,
  };
  const unique = mail.edition === undefined ? id : `${id}.${mail.edition}`;
  const messageId = `<${unique}@${new URL(services.publicUrl).hostname}>`;
  try {
    if (SMTP_URL === undefined) {
      await writeMailFile(
        path.join(MAIL_DIR, `${id}.eml`),
        { ...headers, 'message-id': messageId },
        mail.text,
      );
    } else {
      await sendBySmtp(SMTP_URL, timeout, { ...headers, messageId, text: mail.text });
    }
  } catch (error) {
    const { code, responseCode } = error as { code?: string; responseCode?: number };
    throw new SendError(`The mail was not taken (${responseCode ?? code ?? 'unknown error'}).`);
  }
}

/** Nodemailer's own timeouts bound each step, and leave closing the socket to the other side. */
async function sendBySmtp(url: string, timeout: number, mail: SendMailOptions): Promise<void> {
  const socket = new Socket();
  const transport = createTransport({
    url,
    socket,
    connectionTimeout: timeout,
    greetingTimeout: timeout,
    socketTimeout: timeout,
    dnsTimeout: timeout,
  });
  let timer: NodeJS.Timeout | undefined;
  const deadline = new Promise((_resolve, reject) => {
    timer = setTimeout(reject, timeout, Object.assign(new Error('Timeout'), { code: 'ETIMEDOUT' }));
  });
  try {
    await Promise.race([transport.sendMail(mail), deadline]);
  } finally {
    clearTimeout(timer);
    socket.destroy();
  }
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
