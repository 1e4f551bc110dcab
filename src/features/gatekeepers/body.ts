import { z } from 'zod';
import { badInput } from '../../platform';
import { say } from '../../words';
import { inputsAsJson } from '../executions/inputs';
import { inputNamesOf, type GatekeeperRow } from './table';

// Not a record, which would drop an input named __proto__.
const BODY = z.object({
  inputs: z.custom<object>(
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  ),
});

/** The inputs in a call's body, in the order of the gatekeeper's names. They must be exactly those. */
export function inputsOfCall(gatekeeper: GatekeeperRow, body: string): string | null {
  const names = inputNamesOf(gatekeeper);
  if (names.length === 0) return null;
  const given = new Map<string, unknown>(
    Object.entries(BODY.safeParse(parsed(body)).data?.inputs ?? {}),
  );
  const inputs = names.flatMap((name) => {
    const value = given.get(name);
    return typeof value === 'string' ? { name, value } : [];
  });
  if (inputs.length === names.length && given.size === names.length) return inputsAsJson(inputs);
  const example = JSON.stringify({ inputs: Object.fromEntries(names.map((name) => [name, '…'])) });
  throw badInput('inputs', say('OTHER_INPUTS', { example }));
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return null;
  }
}
