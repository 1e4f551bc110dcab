import { PassThrough, Writable } from 'node:stream';
import { run } from '../../src/cli/run';

/** Starts a command in this process, with no setting but those given. `stop` acts as a signal. */
export function startHere(args, { env = {} } = {}) {
  const output = { stdout: '', stderr: '' };
  const collect = (name) =>
    new Writable({
      write(bytes, _encoding, done) {
        output[name] += bytes;
        done();
      },
    });
  const stdin = new PassThrough();
  let stop;
  const stopped = new Promise((resolve) => (stop = resolve));
  const ended = run(args, {
    env: { ...env },
    stdin,
    stdout: collect('stdout'),
    stderr: collect('stderr'),
    untilStopped: () => stopped,
  }).then((code) => ({ code, ...output }));
  return { stdin, output, ended, stop };
}
