export const times = (count, textOf) =>
  Array.from({ length: count }, (_, index) => textOf(index)).join(' ');

export const post = ({ url }, body, headers = {}) =>
  fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: typeof body === 'string' ? body : JSON.stringify(body),
  });

/** A query whose one leaf lies at this depth. */
export function nested(depth) {
  const path = Array.from({ length: depth - 1 }, (_, level) => (level % 2 ? 'owner' : 'tenant'));
  return `{ ${path.map((name) => `${name} {`).join(' ')} id ${'}'.repeat(depth)}`;
}

export const aliased = (count) => `{ me { ${times(count, (n) => `a${n}: id`)} } }`;

export const mutations = (count) =>
  `mutation { ${times(count, (n) => `a${n}: createCase(input: {name: "A"}) { id }`)} }`;

const TOKENS_AROUND_THE_LIST = 12;

export const withTokens = (count) =>
  `{ users(status: [${times(count - TOKENS_AROUND_THE_LIST, () => 'ACTIVE')}]) { totalCount } }`;

/** Each fragment spreads the next twice, so that written out they would be 2 ** length fields. */
export const fragmentChain = (length, spreadsOf = (next) => `${next} ${next}`) =>
  `{ me { ...F0 } } ${times(length, (n) => `fragment F${n} on User { ${spreadsOf(`...F${n + 1}`)} }`)}
  fragment F${length} on User { id }`;

/** Every plain object seems to have these. */
export const INHERITED_NAMES = ['constructor', '__proto__', 'toString', 'hasOwnProperty'];
