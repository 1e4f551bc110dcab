import { spawn } from 'node:child_process';
import { once } from 'node:events';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { packageFile } from '../../src/platform';
import { CLOCK_ENV } from './clock';
import { startHere } from './commands';

/** The built command in a process of its own, with no setting but those given. */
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
  return { child, output, ended, stop: (signal) => child.kill(signal) };
}

/** Gives `{ code, stdout, stderr }`. Only a command with a `cwd` or a `root` gets a process. */
export const permatrix = (args, options = undefined) =>
  (options?.cwd || options?.root ? start : startHere)(args, options).ended;

/** A server in a process of its own, once it listens. `stop` gives what `permatrix` gives. */
export const serve = (options, flags = []) => listening(start(['serve', ...flags], options));

/** The same in this process. */
export const serveHere = (options, flags = []) =>
  listening(startHere(['serve', ...flags], options));

async function listening({ child = undefined, output, ended, stop }) {
  for (;;) {
    const [, url] = /listening on (\S+)\n/.exec(output.stdout) ?? [];
    if (url)
      return { url, output, pid: child?.pid, stop: (signal = 'SIGTERM') => (stop(signal), ended) };
    if (await Promise.race([ended, sleep(10)]))
      throw new Error(`The server ended: ${output.stderr}`);
  }
}
