import { createHmac } from 'node:crypto';
import http from 'node:http';
import https from 'node:https';
import { isIP } from 'node:net';
import { SECOND, type Services } from '../../context';
import { SendError, type Webhook } from './message';
import { isPublicAddress, lookupPublic, notPublic } from './public-address';

/** Signed as https://www.standardwebhooks.com specifies. A redirect is a failure like any other. */
export async function sendWebhook(
  { settings, now }: Services,
  id: string,
  { url, secret, body }: Webhook,
): Promise<void> {
  const target = new URL(url);
  const isGuarded = !settings.WEBHOOK_ALLOW_PRIVATE;
  // An address written out is never looked up.
  const host = target.hostname.replace(/^\[|\]$/g, '');
  if (isGuarded && isIP(host) && !isPublicAddress(host)) throw notPublic();

  const timestamp = Math.floor(now() / SECOND);
  const key = Buffer.from(secret.slice('whsec_'.length), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  const options = {
    method: 'POST',
    agent: false,
    lookup: isGuarded ? lookupPublic : undefined,
    signal: AbortSignal.timeout(settings.DELIVERY_TIMEOUT_MS),
    headers: {
      'content-type': 'application/json',
      'user-agent': 'Permatrix',
      'webhook-id': id,
      'webhook-timestamp': timestamp,
      'webhook-signature': `v1,${signature}`,
    },
  };
  const status = await new Promise<number>((resolve, reject) => {
    (target.protocol === 'https:' ? https : http)
      .request(target, options, (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      })
      .on('upgrade', (_response, socket) => {
        resolve(101);
        socket.destroy();
      })
      .on('error', (error) => reject(describe(error)))
      .end(body);
  });
  if (status < 200 || status > 299) throw new SendError(`The receiver answered HTTP ${status}.`);
}

function describe(error: NodeJS.ErrnoException): SendError {
  if (error instanceof SendError) return error;
  if (error.name === 'AbortError') return new SendError('The receiver did not answer in time.');
  return new SendError(`The receiver could not be reached (${error.code ?? error.name}).`);
}
