import { fork } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { CLOCK_ENV } from '../support/clock';

export const CLIENT_ID = 'sample-client';
export const CLIENT_SECRET = 'a sample client secret: 100%+~';

/** oidc-provider on loopback. `tell` changes the `state` in provider-process.mjs. */
export async function startProvider() {
  const child = fork(path.join(__dirname, 'provider-process.mjs'), {
    env: CLOCK_ENV,
    execArgv: [],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  const next = (name) =>
    new Promise((resolve, reject) => {
      const onExit = () => reject(new Error('The provider has ended.'));
      child.once('exit', onExit).on('message', function listener(message) {
        if (!message[name]) return;
        child.off('message', listener).off('exit', onExit);
        resolve(message[name]);
      });
    });
  const tell = (message) => (child.send(message), next('isDone'));
  return {
    issuer: String(await next('issuer')),
    tell,
    /** Settles once a request has reached a path whose fault is `hang`. */
    hanging: () => next('hanging'),
    register: (publicUrl) =>
      tell({
        clients: [
          {
            client_id: CLIENT_ID,
            client_secret: CLIENT_SECRET,
            redirect_uris: [`${publicUrl}/sso/callback`],
          },
        ],
      }),
    async stop() {
      if (child.kill()) await once(child, 'exit');
    },
  };
}
