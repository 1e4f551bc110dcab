import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND } from '../platform';
import type { Cli } from '../resources';

// What the commands share that call a server in place of opening its database.

const ANSWER_WITHIN = 120 * SECOND;
const LONGEST_PAUSE = 5 * SECOND;

export interface Answer {
  errors?: { message: string; extensions?: { code?: string } }[];
}

/** Ends early once the signal is aborted. */
export const pause = (ms: number, signal: AbortSignal) =>
  sleep(ms, undefined, { signal }).catch(() => undefined);

export function stopSignal(cli: Cli, afterMs?: number): AbortSignal {
  const controller = new AbortController();
  if (afterMs !== undefined) setTimeout(() => controller.abort(), afterMs).unref();
  void cli.untilStopped().then(() => controller.abort());
  return controller.signal;
}

/** The value is never repeated in an error, since a gatekeeper's URL is a secret. */
export function urlIn(cli: Cli, name: string): string {
  const value = cli.env[name]?.trim() ?? '';
  const url = URL.canParse(value) ? new URL(value) : null;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password)
    throw new Error(`Set ${name} to an http or https URL, without a user or password.`);
  return url.origin + url.pathname.replace(/\/$/, '');
}

/** Tries again while the server is away or busy, until `patience` is aborted. A refusal is an answer. */
export async function send<Body>(
  cli: Cli,
  url: string,
  request: RequestInit,
  patience: AbortSignal,
): Promise<Body & Answer> {
  for (let wait = SECOND / 4; ; wait = Math.min(2 * wait, LONGEST_PAUSE)) {
    const answer = await attempt(url, request);
    if (answer) return answer as Body & Answer;
    const trouble = `${new URL(url).origin} is away or busy.`;
    if (patience.aborted) throw new Error(trouble);
    cli.warn(`${trouble} Trying again.`);
    await pause(wait, patience);
  }
}

async function attempt(url: string, request: RequestInit): Promise<Answer | null> {
  let status: number, text: string;
  try {
    const signal = request.signal ?? AbortSignal.timeout(ANSWER_WITHIN);
    const response = await fetch(url, { ...request, signal, redirect: 'manual' });
    [status, text] = [response.status, await response.text()];
  } catch {
    return null;
  }
  if (status >= 500 || status === 429) return null;
  const answer = objectIn(text);
  if (!answer || (status >= 300 && !answer.errors))
    return { errors: [{ message: `The answer, with status ${status}, is not from Permatrix.` }] };
  const code = answer.errors?.[0]?.extensions?.code;
  return code === 'INTERNAL_SERVER_ERROR' || code === 'RATE_LIMITED' ? null : answer;
}

function objectIn(text: string): Answer | null {
  try {
    const value: unknown = JSON.parse(text);
    return typeof value === 'object' ? value : null;
  } catch {
    return null;
  }
}

/** For an option that may be given several times. */
export const collect = (value: string, earlier: string[] = []) => [...earlier, value];
