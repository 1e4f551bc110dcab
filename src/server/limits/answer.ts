import { setTimeout as sleep } from 'node:timers/promises';
import { GraphQLError, type ExecutionResult } from 'graphql';
import type { Context } from '../../access';
import { limitExceeded, tooMuch, type Settings } from '../../platform';
import { inEnglish, say, together } from '../../words';
import { maskErrors } from '../errors';

// A character of a string takes six bytes at most, as `\u001f` does.
const MOST_BYTES_PER_CHARACTER = 6;
const PLAIN = /^[ !#-[\]-~]*$/;
const PAUSE_MS = 10;

/** A result as the client gets it: with few errors, none internal, and not too large. */
export function answerOf(
  result: ExecutionResult,
  isMutation: boolean,
  context: Context,
): Promise<ExecutionResult> {
  const { settings } = context.services;
  const { data, errors } = result;
  const masked = errors
    ? { data, errors: maskErrors(fewErrors(errors, settings), context) }
    : result;
  return withinSize(masked, isMutation, settings);
}

/** The first errors, and in place of the others one that counts them. */
function fewErrors(errors: readonly GraphQLError[], settings: Settings): readonly GraphQLError[] {
  if (errors.length <= settings.MAX_ERRORS) return errors;
  const kept = errors.slice(0, settings.MAX_ERRORS - 1);
  const what = say('ERRORS_NOT_LISTED', { count: errors.length - kept.length });
  return [...kept, limitExceeded(settings, 'MAX_ERRORS', what)];
}

/** The result if its JSON would be within MAX_RESPONSE_BYTES. It counts without building that. */
export async function withinSize(
  result: ExecutionResult,
  isMutation: boolean,
  settings: Settings,
): Promise<ExecutionResult> {
  const max = settings.MAX_RESPONSE_BYTES;
  // Most answers are far below the limit, and for those the lengths of the texts are enough.
  if (bytesLeft(result, max, (text) => MOST_BYTES_PER_CHARACTER * text.length + 2) >= 0)
    return result;
  // Making, counting and writing out a large answer each take a while, so others are served in between.
  await sleep(PAUSE_MS);
  const isWithin = fits(result, max);
  await sleep(PAUSE_MS);
  if (isWithin) return result;
  const refusal = tooMuch(settings, 'MAX_RESPONSE_BYTES');
  if (result.data === undefined) return { errors: [refusal] };
  if (!isMutation || result.data === null) return { data: null, errors: [refusal] };

  // What was written must not look as if it had failed.
  const fields = Object.entries(result.data);
  const share = max / (2 * fields.length);
  const data = Object.create(null) as Record<string, unknown>;
  const errors: GraphQLError[] = [];
  for (const [key, value] of fields) {
    const own = result.errors?.filter(({ path }) => path?.[0] === key) ?? [];
    const isKept = fits([key, value, own], share);
    data[key] = isKept ? value : null;
    if (isKept) errors.push(...own);
    else {
      const sentence = together(
        value === null ? 'MUTATION_NOT_DONE' : 'MUTATION_DONE',
        refusal.sentence,
      );
      const extensions = { ...refusal.extensions, sentence };
      errors.push(new GraphQLError(inEnglish(sentence), { path: [key], extensions }));
    }
  }
  return fits({ data, errors }, max) ? { data, errors } : { data: null, errors: [refusal] };
}

function fits(value: unknown, max: number): boolean {
  return (
    bytesLeft(value, max, (text) =>
      PLAIN.test(text) ? text.length + 2 : Buffer.byteLength(JSON.stringify(text)),
    ) >= 0
  );
}

/** Stops once it is below zero. */
function bytesLeft(value: unknown, max: number, bytesOf: (text: string) => number): number {
  if (typeof value === 'string') return max - bytesOf(value);
  if (typeof value !== 'object' || value === null) return max - String(value).length;
  if (value instanceof GraphQLError) return bytesLeft(value.toJSON(), max, bytesOf);
  let left = max - 2;
  if (Array.isArray(value)) {
    for (const item of value) {
      if ((left = bytesLeft(item, left - 1, bytesOf)) < 0) break;
    }
    return left;
  }
  for (const key in value) {
    if ((left = bytesLeft(value[key as keyof object], left - key.length - 4, bytesOf)) < 0) break;
  }
  return left;
}
