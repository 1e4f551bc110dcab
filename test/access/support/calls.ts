import { astFromValue, buildASTSchema, getNamedType, isLeafType, print } from 'graphql';
import { readSdl } from '../../../src/server/schema';
import { fieldsOf } from '../../support/client';

export const schema = buildASTSchema(readSdl(), { assumeValidSDL: true });

const mutations = schema.getMutationType().getFields();
export const ROOT_FIELDS = { ...schema.getQueryType().getFields(), ...mutations };
export const isMutation = (name) => name in mutations;

/** A root field as text, with its arguments written in. */
export function field(name, args = {}, selection = '__typename') {
  const definition = ROOT_FIELDS[name];
  const written = Object.entries(args)
    .filter(([, value]) => value !== undefined)
    .map(([argument, value]) => {
      const { type } = definition.args.find((known) => known.name === argument);
      return `${argument}: ${print(astFromValue(value, type))}`;
    });
  const body = isLeafType(getNamedType(definition.type)) ? '' : ` { ${selection} }`;
  return `${name}${written.length > 0 ? `(${written.join(', ')})` : ''}${body}`;
}

export const documentOf = (name, args = {}, selection = undefined) =>
  `${isMutation(name) ? 'mutation' : 'query'} { ${field(name, args, selection)} }`;

export const call = (person, name, args = {}, selection = undefined) =>
  person.get(documentOf(name, args, selection));

export const refusal = (person, name, args = {}, selection = undefined) =>
  person.error(documentOf(name, args, selection));

/** Several calls of one root field in one request. Gives `{ value, error }` for each. */
export async function callEach(person, name, argumentSets, selection = undefined) {
  if (argumentSets.length === 0) return [];
  const fields = argumentSets.map((args, index) => `f${index}: ${field(name, args, selection)}`);
  const operation = isMutation(name) ? 'mutation' : 'query';
  const { data, errors = [] } = await person.send(`${operation} { ${fields.join(' ')} }`);
  return argumentSets.map((_args, index) => {
    const found = errors.find(({ path }) => !path || path[0] === `f${index}`);
    return {
      value: data?.[`f${index}`],
      error: found && fieldsOf(found),
    };
  });
}

export const forbidden = (permission) => ({ code: 'FORBIDDEN', permission });
export const badInput = (name) => ({ code: 'BAD_USER_INPUT', field: name });
export const CONFLICT = { code: 'CONFLICT' };

export const idsOf = (rows) => rows.map(({ id }) => id);
export const lowerFirst = (type) => type[0].toLowerCase() + type.slice(1);
