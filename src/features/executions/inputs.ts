import type { Context } from '../../access';
import type { RunInput } from '../../generated/resolvers';
import { badInput, hashToken, isPrintable, lengthOf } from '../../platform';
import { isIn, type Sql } from '../../platform/db';
import { say } from '../../words';
import { executionInputs } from './table';

const MAX_INPUTS = 20;
const MAX_VALUE_LENGTH = 1000;
const NAME = /^\w{1,100}$/;

/** As they are stored: null for none. A runner passes a name in capitals, so case tells none apart. */
export function inputNamesAsJson(names: string[] | null | undefined, field: string): string | null {
  if (!names?.length) return null;
  if (names.length > MAX_INPUTS) throw badInput(field, say('TOO_MANY', { max: MAX_INPUTS }));
  if (!names.every((name) => NAME.test(name))) throw badInput(field, 'BAD_INPUT_NAME');
  if (new Set(names.map((name) => name.toUpperCase())).size < names.length)
    throw badInput(field, 'INPUT_NAMES_ALIKE');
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
    throw badInput('inputs', say('INPUT_TOO_LONG', { max: MAX_VALUE_LENGTH }));
  if (!inputs.every(({ value }) => isPrintable(value)))
    throw badInput('inputs', 'INPUT_CONTROL_CHARACTERS');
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
