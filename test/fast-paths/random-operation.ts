import {
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
} from 'graphql';
import { drawBelow } from '../support/random';

// Each of these leaves the same state when it runs twice, but for a version.
const REPEATABLE = /^(update(?!Tenant)|grantWorkspaceAccess|assignWorkspaceAdmin|deactivate)/;

const SCALARS = {
  Boolean: [true, false],
  Int: [0, 1, 7],
  Float: [0, 1.5],
  DateTime: ['2001-01-01T00:00:00Z', '2101-01-01T00:00:00Z'],
};

/** A valid operation. `generate` is fast-check's `gen`, and `ids` holds ids by type. */
export function randomOperation(schema, generate, ids) {
  const below = (limit) => drawBelow(generate, limit);
  const pick = (choices) => choices[below(choices.length)];
  const isMutation = below(5) === 0;
  const fragments = [];
  const variables = {};
  const definitions = [];
  const switches = [];
  let aliases = 0;

  function idFor(field, name) {
    const named = name === 'id' ? field.name : name;
    const type = Object.keys(ids).find((key) => named.toLowerCase().includes(key.toLowerCase()));
    return pick(type && below(8) > 0 ? ids[type] : Object.values(ids).flat());
  }

  function valueFor(field, { name, type }, paging) {
    const named = getNamedType(type);
    if (name === 'first') return paging === 'first' ? below(4) : undefined;
    if (name === 'last') return paging === 'last' ? below(4) : undefined;
    if (name === 'key') return pick(['y2k', 'TWO', 'none']);
    if (name === 'input' && isNonNullType(type)) return { name: 'Renamed' };
    if (!isNonNullType(type) && below(3) > 0) return undefined;
    if (name === 'search') return pick(['sample', 'y2k', 'example', '%']);
    if (name === 'orderBy')
      return {
        field: pick(getNamedType(named.getFields().field.type).getValues()).name,
        direction: pick(['ASC', 'DESC']),
      };
    if (name === 'ownerId') return pick(ids.User);
    if (name === 'ownerless') return below(4) === 0;
    if (name === 'labels') return pick([[], ['smoke']]);
    if (isEnumType(named)) return pick(named.getValues()).name;
    if (named.name === 'ID') return idFor(field, name);
    return isNonNullType(type) ? anyValueOf(field, name, getNullableType(type)) : undefined;
  }

  /** For a required argument that has no rule of its own above. */
  function anyValueOf(field, name, type) {
    if (isListType(type))
      return Array.from({ length: below(3) }, () =>
        anyValueOf(field, name, getNullableType(type.ofType)),
      );
    if (isInputObjectType(type))
      return Object.fromEntries(
        Object.values(type.getFields()).map((inner) => [inner.name, valueFor(field, inner)]),
      );
    if (isEnumType(type)) return pick(type.getValues()).name;
    return pick(SCALARS[type.name] ?? ['Sample', '']);
  }

  function argumentsOf(field) {
    const paging = pick(['first', 'last']);
    const given = field.args.flatMap((argument) => {
      const value = valueFor(field, argument, paging);
      if (value === undefined) return [];
      if (typeof value !== 'object' && below(2) === 0) {
        return `${argument.name}: ${isEnumType(getNamedType(argument.type)) ? value : JSON.stringify(value)}`;
      }
      const name = `v${definitions.length}`;
      definitions.push(`$${name}: ${argument.type}`);
      variables[name] = value;
      return `${argument.name}: $${name}`;
    });
    return given.length > 0 ? `(${given.join(', ')})` : '';
  }

  function directive() {
    if (below(5) > 0) return '';
    const name = pick(['skip', 'include']);
    if (below(3) === 0) return `@${name}(if: ${pick([true, false])})`;
    const variable = `v${definitions.length}`;
    const hasDefault = below(3) === 0;
    definitions.push(`$${variable}: Boolean${hasDefault ? ` = ${pick([true, false])}` : '!'}`);
    if (!hasDefault) variables[variable] = pick([true, false]);
    switches.push(variable);
    return `@${name}(if: $${variable})`;
  }

  function select(field, depth) {
    const type = getNamedType(field.type);
    const head = `a${aliases++}: ${field.name}${argumentsOf(field)}`;
    const once = () =>
      `${head} ${directive()} ${isLeafType(type) ? '' : selectionOf(type, depth + 1)}`;
    // The two are merged into one field of the answer.
    return below(10) === 0 ? `${once()} ${once()}` : once();
  }

  function selectionOf(type, depth) {
    if (isAbstractType(type)) {
      const cases = Array.from({ length: 3 }, () => pick(schema.getPossibleTypes(type)));
      return `{ id __typename ${cases.map((one) => `... on ${one} ${directive()} ${selectionOf(one, depth)}`).join(' ')} }`;
    }
    const fields = Object.values(type.getFields())
      .filter((field) => (depth < 5 && aliases < 30) || isLeafType(getNamedType(field.type)))
      .filter((field) => !(isMutation && field.name === 'version'));
    const body = `{ __typename ${Array.from({ length: fields.length && 1 + below(4) }, () => select(pick(fields), depth)).join(' ')} }`;
    if (below(5) > 0) return body;
    fragments.push(`fragment F${fragments.length} on ${type} ${body}`);
    const spread = `...F${fragments.length - 1}`;
    return `{ ${spread} ${directive()} ${below(3) === 0 ? `${spread} ${directive()}` : ''} }`;
  }

  const roots = Object.values(
    (isMutation ? schema.getMutationType() : schema.getQueryType()).getFields(),
  );
  const choices = isMutation ? roots.filter(({ name }) => REPEATABLE.test(name)) : roots;
  const body = Array.from({ length: isMutation ? 1 : 1 + below(3) }, () =>
    select(pick(choices), 1),
  ).join(' ');
  const head = `${isMutation ? 'mutation' : 'query'} ${definitions.length > 0 ? `(${definitions.join(', ')})` : ''}`;
  const query = `${head} { ${body} } ${fragments.join(' ')}`;
  const switched = Object.fromEntries(switches.map((name) => [name, pick([true, false])]));
  return { query, variables, otherVariables: { ...variables, ...switched } };
}
