import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { packageFile } from '../../src/platform';
import { CLOCK_ENV } from './clock';

/** The built command, with no setting but those given. */
export function start(args, { env = {}, cwd = undefined, root = packageFile() } = {}) {
  const child = spawn(process.execPath, [path.join(root, 'dist/src/cli/main.js'), ...args], {
    cwd,
    env: { PATH: process.env.PATH, ...CLOCK_ENV, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].setEncoding('utf8').on('data', (text) => (output[stream] += text));
  }
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, output, ended };
}

/** Gives `{ code, stdout, stderr }`. */
export const permatrix = (args, options = undefined) => start(args, options).ended;

/** A server in a process of its own, once it listens. `stop` gives what `permatrix` gives. */
export async function serve(options, flags = []) {
  const { child, output, ended } = start(['serve', ...flags], options);
  const url = await new Promise((resolve, reject) => {
    child.stdout.on('data', () => {
      const found = /listening on (\S+)\n/.exec(output.stdout);
      if (found) resolve(found[1]);
    });
    ended.then(({ stderr }) => reject(new Error(`The server ended: ${stderr}`)));
  });
  const stop = (signal = 'SIGTERM') => {
    child.kill(signal);
    return ended;
  };
  return { url, output, pid: child.pid, stop };
}
