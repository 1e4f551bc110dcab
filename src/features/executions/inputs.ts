import type { Context } from '../../access';
import type { RunInput } from '../../generated/resolvers';
import { badInput, hashToken, isPrintable, lengthOf } from '../../platform';
import { isIn, type Sql } from '../../platform/db';
import { executionInputs } from './table';

const MAX_INPUTS = 20;
const MAX_VALUE_LENGTH = 1000;
const NAME = /^\w{1,100}$/;

/** As they are stored: null for none. A runner passes a name in capitals, so case tells none apart. */
export function inputNamesAsJson(names: string[] | null | undefined, field: string): string | null {
  if (!names?.length) return null;
  if (names.length > MAX_INPUTS) throw badInput(field, `must be ${MAX_INPUTS} at most.`);
  if (!names.every((name) => NAME.test(name)))
    throw badInput(field, 'must each be named with 1 to 100 letters, digits or _.');
  if (new Set(names.map((name) => name.toUpperCase())).size < names.length)
    throw badInput(field, 'must have names that differ by more than letter case.');
  return JSON.stringify(names);
}

/** As they are stored: null for none. */
export function inputsAsJson(inputs: RunInput[] | null | undefined): string | null {
  if (!inputs?.length) return null;
  inputNamesAsJson(
    inputs.map(({ name }) => name),
    'inputs',
  );
  if (inputs.some(({ value }) => lengthOf(value) > MAX_VALUE_LENGTH))
    throw badInput('inputs', `must have values of ${MAX_VALUE_LENGTH} characters at most.`);
  if (!inputs.every(({ value }) => isPrintable(value)))
    throw badInput('inputs', 'must have values without control characters.');
  return JSON.stringify(inputs.map(({ name, value }) => ({ name, value })));
}

export const inputsIn = (json: string | null) => JSON.parse(json ?? '[]') as RunInput[];

/** The form that a gatekeeper's answer and a webhook have. */
export const inputsByName = (json: string | null) =>
  Object.fromEntries(inputsIn(json).map(({ name, value }) => [name, value]));

const hashOf = ({ name, value }: RunInput) => hashToken(JSON.stringify([name, value]));

export const indexInputs = (tx: Context, executionId: string, json: string | null) =>
  tx.store.insertAll(
    executionInputs,
    inputsIn(json).map((input) => ({ executionId, inputHash: hashOf(input) })),
  );

/** A condition on executions. */
export const havingInput = ({ store }: Context, input: RunInput): Sql =>
  isIn('id', store.valuesOf(executionInputs, 'executionId', { inputHash: hashOf(input) }));
