import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import type { Command } from 'commander';
import type { ResultCounts } from '../generated/resolvers';
import { MINUTE, SECOND } from '../platform';
import type { Cli } from '../resources';
import { collect, pause, send, stopSignal, urlIn } from './remote';

interface Options {
  input?: string[];
  key?: string;
  timeout: string;
}

interface Call {
  id: string;
  status: string;
  inputs?: Record<string, string>;
  executions?: { id: string; pipelineKey: string | null; status: string; counts?: ResultCounts }[];
}

const LONGEST_PAUSE = 3 * SECOND;
const MAX_MINUTES = 10_000;

export function addGateCommand(program: Command, cli: Cli): void {
  program
    .command('gate')
    .description('call the gatekeeper at GATEKEEPER_URL, and exit 0 only if all of its runs pass')
    .option(
      '--input <name=value>',
      'an input that the gatekeeper declares; repeat for each',
      collect,
    )
    .option('--key <text>', 'the Idempotency-Key: with the same one, a job joins the earlier call')
    .option('--timeout <minutes>', 'how long to wait', '120')
    .action((options: Options) => passGate(cli, options));
}

async function passGate(cli: Cli, { input = [], key = randomUUID(), timeout }: Options) {
  const [url, inputs] = [urlIn(cli, 'GATEKEEPER_URL'), inputsOf(input)];
  if (!/^[ -~]+$/.test(key)) throw new Error('--key must be plain ASCII text.');
  if (!(Number(timeout) > 0 && Number(timeout) <= MAX_MINUTES))
    throw new Error(`--timeout must be a number of minutes, up to ${MAX_MINUTES}.`);
  const signal = stopSignal(cli, Number(timeout) * MINUTE);
  const ask = async (path: string, request: RequestInit) => {
    const answer = await send<Call>(cli, url + path, { ...request, signal }, signal).catch(() => {
      throw new Error('The gate stays closed: the wait ended before the runs did.');
    });
    if (answer.errors) throw new Error(answer.errors[0]?.message);
    // A gatekeeper that declares no inputs ignores them, and its pass says nothing of this commit.
    if (!isDeepStrictEqual(answer.inputs ?? {}, inputs))
      throw new Error('The gatekeeper did not take these inputs. Declare them in its inputNames.');
    return answer;
  };

  const headers = { 'content-type': 'application/json', 'idempotency-key': key };
  let call = await ask('', { method: 'POST', headers, body: JSON.stringify({ inputs }) });
  const shown = new Set<string>();
  for (let wait = SECOND / 4; ; wait = Math.min(2 * wait, LONGEST_PAUSE)) {
    for (const line of progressOf(call)) {
      if (!shown.has(line)) cli.print(line);
      shown.add(line);
    }
    if (call.status !== 'PENDING') break;
    await pause(wait, signal);
    call = await ask(`/calls/${call.id}`, {});
  }
  if (call.status !== 'SUCCESS') throw new Error('The gate stays closed: not every run passed.');
  cli.print('The gate is open.');
}

function inputsOf(pairs: string[]): Record<string, string> {
  const inputs = new Map<string, string>();
  for (const pair of pairs) {
    const [, name, value = ''] = /^([^=]+)=(.*)$/s.exec(pair) ?? [];
    if (name === undefined) throw new Error('--input must be NAME=VALUE, such as commit=4f2a.');
    if (inputs.has(name)) throw new Error(`--input has ${name} twice.`);
    inputs.set(name, value);
  }
  return Object.fromEntries(inputs);
}

const progressOf = ({ executions = [] }: Call) =>
  executions.map(({ id, pipelineKey, status, counts }) => {
    const { passed = 0, failed = 0, skipped = 0 } = counts ?? {};
    const tests =
      passed + failed + skipped > 0
        ? `, ${passed} passed, ${failed} failed, ${skipped} skipped`
        : '';
    return `${pipelineKey ?? 'A deleted pipeline'} (${id}): ${status}${tests}`;
  });
