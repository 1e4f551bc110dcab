import { isIP } from 'node:net';
import { Readable } from 'node:stream';
import type MimeNode from 'nodemailer/lib/mime-node';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import SMTPConnection from 'nodemailer/lib/smtp-connection';
import wellKnown from 'nodemailer/lib/well-known';
import { MINUTE, SECOND } from '../time';

// RFC 5321, 4.5.3.2.6. The server may be delivering the mail, so giving up sooner sends it twice.
const LAST_REPLY_MS = 10 * MINUTE;
const IDLE_MS = 3 * SECOND;

/** Keeps connections for the next mail. It opens one for each mail that is sent at the same time. */
export class SmtpPool {
  private readonly idle = new Map<SMTPConnection, NodeJS.Timeout>();
  private readonly busy = new Set<Deadline>();
  private lastReplyMs = LAST_REPLY_MS;

  constructor(
    private readonly url: string,
    private readonly timeoutMs: number,
  ) {}

  async send(message: MimeNode, ownHost: string): Promise<void> {
    const content = await message.build();
    const [kept] = this.idle.keys();
    if (kept) {
      this.leaveIdle(kept);
      const stream = Readable.from([content]);
      try {
        await this.sendOn(kept, message, stream);
        return;
      } catch (error) {
        // A server may close a connection that it has had a few mails on.
        const { code, responseCode } = error as MailError;
        const wasClosed = responseCode === 421 || code === 'ECONNECTION' || code === 'ESOCKET';
        if (stream.readableDidRead || !wasClosed) throw error;
      }
    }
    const options = this.optionsFor(ownHost);
    const connection = new SMTPConnection(options);
    connection.on('error', () => undefined).once('end', () => this.leaveIdle(connection));
    await this.sendOn(connection, message, Readable.from([content]), async () => {
      await stepOf((done) => connection.connect(done));
      const { auth } = options;
      if (auth && connection.allowsAuth)
        await stepOf((done) => connection.login({ ...auth }, done));
    });
  }

  /** For a shutdown: a last reply gets the time of an ordinary step from now on. */
  hurry(): void {
    this.lastReplyMs = this.timeoutMs;
    for (const deadline of this.busy) deadline.set(this.timeoutMs);
  }

  close(): void {
    for (const connection of this.idle.keys()) this.retire(connection);
  }

  private async sendOn(
    connection: SMTPConnection,
    message: MimeNode,
    content: Readable,
    open?: () => Promise<void>,
  ): Promise<void> {
    const deadline = new Deadline(this.timeoutMs);
    this.busy.add(deadline);
    content.once('end', () => deadline.set(this.lastReplyMs));
    connection.on('error', deadline.fail);
    const sending = async () => {
      await open?.();
      await stepOf((done) => connection.send(message.getEnvelope(), content, done));
    };
    try {
      await Promise.race([sending(), deadline.passed]);
      this.idle.set(
        connection,
        setTimeout(() => this.retire(connection), IDLE_MS),
      );
    } catch (error) {
      connection.close();
      throw error;
    } finally {
      connection.off('error', deadline.fail);
      deadline.clear();
      this.busy.delete(deadline);
    }
  }

  private optionsFor(ownHost: string) {
    const given = parseConnectionUrl(this.url);
    // Our own deadline comes first. These only keep Nodemailer's shorter ones out of its way.
    const never = this.timeoutMs + LAST_REPLY_MS;
    return {
      name: greetingName(ownHost),
      ...{ connectionTimeout: never, greetingTimeout: never, socketTimeout: never },
      ...{ dnsTimeout: this.timeoutMs, socketCloseTimeout: 0 },
      ...given,
      ...(typeof given.service === 'string' && wellKnown(given.service)),
    };
  }

  private leaveIdle(connection: SMTPConnection): void {
    clearTimeout(this.idle.get(connection));
    this.idle.delete(connection);
  }

  private retire(connection: SMTPConnection): void {
    this.leaveIdle(connection);
    connection.quit();
    connection.close();
  }
}

export interface MailError extends Error {
  code?: string;
  command?: string;
  responseCode?: number;
}

/** EHLO takes an address only in brackets. `host` is as a URL has it. */
function greetingName(host: string): string {
  if (host.startsWith('[')) return host.replace('[', '[IPv6:');
  return isIP(host) ? `[${host}]` : host;
}

const stepOf = (start: (done: (error?: Error | null) => void) => void) =>
  new Promise<void>((resolve, reject) => start((error) => (error ? reject(error) : resolve())));

class Deadline {
  fail: (error: Error) => void = () => undefined;
  readonly passed = new Promise<never>((_resolve, reject) => (this.fail = reject));
  private timer: NodeJS.Timeout | undefined;

  constructor(milliseconds: number) {
    this.set(milliseconds);
  }

  set(milliseconds: number): void {
    this.clear();
    const error = new Error(`The mail server did not answer in ${milliseconds} ms`);
    this.timer = setTimeout(this.fail, milliseconds, Object.assign(error, { code: 'ETIMEDOUT' }));
  }

  clear(): void {
    clearTimeout(this.timer);
  }
}
