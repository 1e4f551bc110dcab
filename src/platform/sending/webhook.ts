import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import { isIP, type Socket } from 'node:net';
import tls from 'node:tls';
import { say } from '../../words';
import { DAY, SECOND } from '../time';
import type { Runtime } from '../work';
import { connectToAny } from './connect';
import { SendError, type Webhook } from './message';
import { isPublicAddress, notPublic } from './public-address';
import { resolveHost } from './resolve-host';

const LONGEST_PAUSE = DAY;

/** Signed as https://www.standardwebhooks.com specifies. A redirect is a failure like any other. */
export async function sendWebhook(
  { settings, now }: Runtime,
  id: string,
  { url, secrets, body }: Webhook,
): Promise<void> {
  const timestamp = Math.floor(now() / SECOND);
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Permatrix',
    'webhook-id': id,
    'webhook-timestamp': timestamp,
    'webhook-signature': secrets
      .map((secret) => signatureOf(`${id}.${timestamp}.${body}`, secret))
      .join(' '),
  };
  const signal = AbortSignal.timeout(settings.DELIVERY_TIMEOUT_MS);
  const calling = async () => {
    const target = new URL(url);
    const socket = await socketTo(target, signal, settings.WEBHOOK_ALLOW_PRIVATE);
    return post(target, socket, { headers, signal }, body).finally(() => socket.destroy());
  };
  const timeUp = once(signal, 'abort').then(() => Promise.reject(new Error('Timeout')));
  const response = await Promise.race([calling(), timeUp]).catch((error: unknown) => {
    throw signal.aborted ? new SendError('RECEIVER_TOO_SLOW') : describe(error);
  });

  const { statusCode: status = 0 } = response;
  if (status >= 200 && status <= 299) return;
  if (status === 410)
    throw new SendError('RECEIVER_GONE', {
      isFinal: true,
      isGone: true,
    });
  const notBefore = retryTimeOf(response.headers['retry-after'], now());
  throw new SendError(say('RECEIVER_REFUSED', { status }), { notBefore });
}

function signatureOf(content: string, secret: string): string {
  const key = Buffer.from(secret.slice('whsec_'.length), 'base64');
  return `v1,${createHmac('sha256', key).update(content).digest('base64')}`;
}

/** It connects to the addresses that it checked, so a name cannot answer the two apart. */
async function socketTo(target: URL, signal: AbortSignal, allowsPrivate: boolean): Promise<Socket> {
  const host = target.hostname.replace(/^\[|\]$/g, '');
  const addresses = await resolveHost(host, signal, { allowsPrivate });
  if (!allowsPrivate && !addresses.every(isPublicAddress)) throw notPublic();
  const isSecure = target.protocol === 'https:';
  const socket = await connectToAny(
    addresses,
    Number(target.port || (isSecure ? 443 : 80)),
    signal,
  );
  return isSecure
    ? tls.connect({ socket, host, servername: isIP(host) ? undefined : host })
    : socket;
}

function post(
  target: URL,
  socket: Socket,
  options: http.RequestOptions,
  body: string,
): Promise<IncomingMessage> {
  // The socket does the encrypting, so to this client every call is plain HTTP.
  const connection = { protocol: 'http:', createConnection: () => socket };
  const headers = { ...(options.headers as object), host: target.host };
  return new Promise((resolve, reject) => {
    http
      .request(target, { ...options, ...connection, method: 'POST', headers }, (response) =>
        resolve(response.on('error', () => undefined)),
      )
      .on('upgrade', resolve)
      .on('error', reject)
      .end(body);
  });
}

/** `Retry-After` is a number of seconds or a date. */
function retryTimeOf(header: string | undefined, now: number): number | undefined {
  if (header === undefined) return undefined;
  const time = /^\d+$/.test(header) ? now + Number(header) * SECOND : Date.parse(header);
  return time > now ? Math.min(time, now + LONGEST_PAUSE) : undefined;
}

function describe(error: unknown): SendError {
  if (error instanceof SendError) return error;
  const { code, name } = error as NodeJS.ErrnoException;
  return new SendError(say('RECEIVER_UNREACHABLE', { code: code ?? name }));
}
