import { createHash } from 'node:crypto';
import {
  buildClientSchema,
  getIntrospectionQuery,
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
} from 'graphql';

// Random mutations, made from the schema alone. Nothing here knows what any of them does.

export function diceOf(seed) {
  let count = 0;
  const roll = () =>
    createHash('sha256').update(`${seed} ${count++}`).digest().readUInt32BE() / 2 ** 32;
  return {
    chance: (share) => roll() < share,
    pick: (list) => list[Math.floor(roll() * list.length)],
    shuffle: (list) =>
      list
        .map((each) => [roll(), each])
        .sort(([a], [b]) => a - b)
        .map(([, each]) => each),
  };
}

const fieldsOf = (type) => Object.values(type.getFields());

function idsIn({ type }) {
  const named = getNamedType(type);
  if (isInputObjectType(named)) return fieldsOf(named).flatMap(idsIn);
  return named.name === 'ID' ? [named] : [];
}

function documentOf({ name, args, type }) {
  const result = getNamedType(type);
  const wanted = isObjectType(result) && ['id', 'token'].filter((each) => result.getFields()[each]);
  const selection = wanted ? `{ __typename ${wanted.join(' ')} }` : '';
  const listed = (write) => (args.length > 0 ? `(${args.map(write)})` : '');
  const variables = listed((arg) => `$${arg.name}: ${arg.type}`);
  return `mutation ${variables} { result: ${name}${listed((arg) => `${arg.name}: $${arg.name}`)} ${selection} }`;
}

/**
 * Every mutation. One that takes n ids has more to try, so it has n cards, and each card is played
 * n times in a row on the same target.
 */
export async function deckOf(client) {
  const schema = buildClientSchema((await client.send(getIntrospectionQuery())).data);
  return fieldsOf(schema.getMutationType()).flatMap((field) => {
    const times = Math.max(1, field.args.flatMap(idsIn).length);
    return Array(times).fill({ ...field, times, document: documentOf(field) });
  });
}

/** The type that an id stands for: by the argument's name, or for `id` by the mutation's. */
function typeOfId(name, mutation, types) {
  if (name === 'userId' && mutation.name.includes('Service')) return 'ServiceAccount';
  const noun = name.replace(/Ids?$/, '').replace(/^(owner|successor)$/, 'user');
  const fits = (type) =>
    name === 'id' ? mutation.name.includes(type) : type.toLowerCase().endsWith(noun.toLowerCase());
  return types.filter(fits).sort((a, b) => b.length - a.length)[0];
}

/** `ids` has lists by type, and `values` has lists by a scalar's or an argument's name. */
export function argumentsFor(mutation, { ids, values }, { chance, pick }) {
  function valueOf(name, wrapped) {
    const type = getNullableType(wrapped);
    if (isListType(type)) return chance(0.2) ? [] : [valueOf(name, type.ofType)];
    if (isInputObjectType(type)) return filled(fieldsOf(type));
    if (isEnumType(type)) return pick(type.getValues()).name;
    if (type.name !== 'ID') return pick(values[name] ?? values[type.name]);
    return pick(ids[typeOfId(name, mutation, Object.keys(ids))] ?? Object.values(ids).flat());
  }
  const SHARE_GIVEN = { ID: 0.9, DateTime: 0.4, Int: 0.02 };
  function isGiven({ type }) {
    const share = isListType(type) ? 0.25 : (SHARE_GIVEN[type.name] ?? 0.2);
    return isNonNullType(type) || chance(share);
  }
  const filled = (inputs) =>
    Object.fromEntries(inputs.filter(isGiven).map(({ name, type }) => [name, valueOf(name, type)]));
  return filled(mutation.args);
}
