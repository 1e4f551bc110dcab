import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SECOND, shortened } from '../../platform';
import type { Cli } from '../../resources';

const KEPT_CHARACTERS = 20_000;
const TIME_TO_STOP = 5 * SECOND;
const HAS_GROUPS = process.platform !== 'win32';

/** Runs a command without a shell, and shows its output. Throws if it cannot start. */
export async function runChild(
  cli: Cli,
  [file = '', ...args]: string[],
  env: NodeJS.ProcessEnv,
  stop: AbortSignal,
) {
  // In a group of its own, so that a signal also reaches what it has started.
  const child = spawn(file, args, { env, stdio: ['ignore', 'pipe', 'pipe'], detached: HAS_GROUPS });
  let output = '';
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      cli[name].write(text);
      output += text;
      if (output.length > 10 * KEPT_CHARACTERS) output = shortened(output, KEPT_CHARACTERS);
    });
  }

  const signal = (name: NodeJS.Signals) => {
    try {
      if (child.pid !== undefined) process.kill(HAS_GROUPS ? -child.pid : child.pid, name);
    } catch {
      // It has ended meanwhile.
    }
  };
  const timers: NodeJS.Timeout[] = [];
  const end = () => {
    signal('SIGTERM');
    timers.push(setTimeout(() => signal('SIGKILL'), TIME_TO_STOP));
  };
  stop.addEventListener('abort', end);
  // Something that it left running may hold its output open.
  child.once('exit', () =>
    timers.push(
      setTimeout(() => [child.stdout, child.stderr].map((each) => each.destroy()), SECOND),
    ),
  );
  try {
    const [code] = (await once(child, 'close')) as [number | null];
    return { hasPassed: code === 0, output: shortened(output, KEPT_CHARACTERS) };
  } finally {
    stop.removeEventListener('abort', end);
    timers.forEach(clearTimeout);
  }
}
