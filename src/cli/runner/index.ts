import { readFile } from 'node:fs/promises';
import type { Command } from 'commander';
import { SECOND, shortened } from '../../platform';
import type { Cli } from '../../resources';
import { collect, pause, stopSignal } from '../remote';
import { runnerApi, type Claimed, type RunnerApi } from './api';
import { runChild } from './child';
import { watchReports } from './report-files';

interface Options {
  workspace?: string;
  junit?: string[];
  drain?: boolean;
}

interface Runner {
  cli: Cli;
  api: RunnerApi;
  command: string[];
  junit: string[];
  stop: AbortSignal;
}

const IDLE_PAUSE = 2 * SECOND;
const MAX_SUMMARY = 20_000;

export function addRunnerCommand(program: Command, cli: Cli): void {
  program
    .command('runner')
    .description(
      'claim runs from PERMATRIX_URL with PERMATRIX_TOKEN, and run a command for each case',
    )
    .argument('<command...>', 'the command and its arguments, after --')
    .option('--workspace <id>', 'whose runs to claim; by default WORKSPACE_ID')
    .option(
      '--junit <path>',
      'a JUnit file that the command writes, a folder of them, or a path with *; repeat for more',
      collect,
    )
    .option('--drain', 'exit once the queue is empty')
    .action((command: string[], options: Options) => serveQueue(cli, command, options));
}

async function serveQueue(cli: Cli, command: string[], options: Options): Promise<void> {
  const { workspace = cli.env.WORKSPACE_ID, junit = [], drain } = options;
  const stop = stopSignal(cli);
  const api = runnerApi(cli, stop);
  if (!workspace) throw new Error('Name the workspace with --workspace or WORKSPACE_ID.');
  while (!stop.aborted) {
    const run = await api.claim(workspace).catch((error: unknown) => {
      if (!stop.aborted) throw error;
    });
    if (run) await carryOut({ cli, api, command, junit, stop }, run);
    else if (drain) return;
    else await pause(IDLE_PAUSE, stop);
  }
}

async function carryOut(runner: Runner, run: Claimed): Promise<void> {
  const { status, summary } = await runCases(runner, run).catch((error: unknown) => ({
    status: 'ERROR' as const,
    summary: (error as Error).message,
  }));
  // A run may have been cancelled meanwhile, which is no reason to stop.
  const outcome = await runner.api.finish(run.id, status, summary).then(
    () => `${status}, ${summary.split('\n')[0] ?? ''}`,
    (error: unknown) => (error as Error).message,
  );
  runner.cli.print(`${run.id}: ${outcome}`);
}

/** Its own texts name no case, since their readers may not be allowed to list it. */
async function runCases(
  { cli, api, command, junit, stop }: Runner,
  { id, inputs, cases }: Claimed,
) {
  if (!cases?.length) throw new Error('The runner may not see the cases.');
  const assertGoingOn = () => {
    if (stop.aborted) throw new Error('The runner was stopped.');
  };
  const shared = {
    // The code under test gets neither the token nor an input that the run does not have.
    ...Object.fromEntries(
      Object.entries(cli.env).filter(([name]) => !/^(PERMATRIX_TOKEN$|INPUT_)/i.test(name)),
    ),
    ...Object.fromEntries(inputs.map(({ name, value }) => [`INPUT_${name.toUpperCase()}`, value])),
  };
  const failures: string[] = [];
  let failedTests = 0;
  for (const [index, { caseId, key, name, executor }] of cases.entries()) {
    assertGoingOn();
    const env = { ...shared, CASE_KEY: key, CASE_NAME: name, CASE_EXECUTOR: executor ?? '' };
    const [written, startedAt] = [watchReports(junit), performance.now()];
    const { hasPassed, output } = await runChild(cli, command, env, stop);
    const durationMs = Math.round(performance.now() - startedAt);
    assertGoingOn();

    const [files, failedBefore] = [written(), failedTests];
    if (hasPassed && junit.length > 0 && files.length === 0)
      throw new Error('The command passed, but wrote no file that --junit names.');
    for (const file of files)
      failedTests = (await api.upload(id, caseId, await readFile(file))).failed;
    const hasFailedTest = failedTests > failedBefore;
    if (!hasPassed || hasFailedTest) failures.push(output);
    if (hasFailedTest || (hasPassed && files.length > 0)) continue;
    const verdict = hasPassed
      ? { status: 'PASSED' as const }
      : { status: 'FAILED' as const, message: output };
    await api.report(id, {
      caseId,
      name: `Case ${index + 1} of ${cases.length}`,
      durationMs,
      ...verdict,
    });
    if (!hasPassed) failedTests += 1;
  }
  const summary = [
    `${cases.length - failures.length} of ${cases.length} passed.`,
    ...failures,
  ].join('\n\n');
  return {
    status: failures.length > 0 ? ('FAILURE' as const) : ('SUCCESS' as const),
    summary: shortened(summary.trim(), MAX_SUMMARY),
  };
}
