import fc from 'fast-check';
import { parse } from 'graphql';
import { startApp } from '../support/app';
import { drawBelow, runs } from '../support/random';
import { buildWorld, createCase } from '../support/world';
import { INHERITED_NAMES } from './support';

const LIMITS = {
  MAX_DEPTH: 5,
  MAX_ALIASES: 4,
  MAX_PAGE_SIZE: 25,
  MAX_ERRORS: 1,
  MAX_RESPONSE_BYTES: 2500,
  MAX_OBJECTS: 2000,
};

let app, world, member;
beforeAll(async () => {
  app = await startApp({
    env: Object.fromEntries(Object.entries(LIMITS).map(([name, value]) => [name, String(value)])),
  });
  world = await buildWorld(app);
  member = world.member;
  for (let count = 0; count < 30; count++)
    await createCase(world.owner, { description: 'é'.repeat(300) });
});
afterAll(() => app.close());

const pick = (draw, ...values) => values[drawBelow(draw, values.length)];
const FIELDS = {
  Query: { me: 'User', cases: 'Cases', tenant: 'Tenant', __schema: 'Schema', __typename: null },
  Schema: { 'queryType { name }': null, 'types { name }': null },
  Tenant: { id: null, owner: 'User', cases: 'Cases' },
  User: {
    id: null,
    name: null,
    status: null,
    tenant: 'Tenant',
    ownedCases: 'Cases',
    permissions: null,
  },
  Cases: { totalCount: null, nodes: 'Case', 'pageInfo { endCursor }': null },
  Case: { id: null, description: null, owner: 'User', 'pipelines(first: 1) { totalCount }': null },
};
const ARGUMENTS = [
  '',
  '',
  '(first: 2)',
  '(first: $n)',
  '(first: 26)',
  '(first: -1)',
  '(search: $s)',
  '(after: $s)',
  '(first: 1e99)',
];

/** A selection of fields that mostly exist, with aliases, fragments and directives. */
function selection(draw, type, depth) {
  const fields = Array.from({ length: pick(draw, 1, 1, 2, 3) }, () => {
    const names = Object.keys(FIELDS[type]).filter((name) => depth > 0 || !FIELDS[type][name]);
    const name = pick(draw, ...names);
    const inner = FIELDS[type][name];
    const alias = pick(draw, '', '', `a${draw(fc.nat, 999)}: `);
    const args = inner === 'Cases' ? pick(draw, ...ARGUMENTS) : '';
    const field = `${alias}${name}${args} ${inner ? selection(draw, inner, depth - 1) : ''}`;
    const onNode = type === 'User' ? `... on Node { ... on User { ${field} } }` : field;
    return pick(
      draw,
      field,
      field,
      onNode,
      `... { ${field} }`,
      `... @include(if: $b) { ${field} }`,
    );
  });
  return `{ ${fields.join(' ')} }`;
}

const SCRAPS = [
  '%',
  '%zz',
  '%23%',
  '#',
  '&query={me{id}}',
  '&variables=',
  '+',
  '%00',
  '%ff',
  '"',
  '{',
  '}',
  '$',
  '\\',
  '...',
];
const anyValue = () =>
  fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(0, 25, 26, -1, true, false, null, '', 'x'.repeat(300)),
  );

function requestOf(draw) {
  const body = selection(draw, 'Query', pick(draw, 2, 3, 4, 6));
  const declared = ['$n: Int', '$s: String', '$b: Boolean = true'].filter((each) =>
    body.includes(each.slice(0, 2)),
  );
  const query = `query Q${declared.length > 0 ? `(${declared.join()})` : ''} ${body}`;
  const variables = pick(
    draw,
    {},
    { n: draw(anyValue) },
    { s: draw(anyValue), b: draw(anyValue) },
    draw(anyValue),
  );
  const damage = (text) => {
    const at = pick(draw, text.length, drawBelow(draw, text.length + 1));
    return pick(draw, text, text, text.slice(0, at) + pick(draw, ...SCRAPS) + text.slice(at));
  };
  const headers = {
    'content-type': 'application/json',
    ...pick(draw, {}, ...Array(5).fill({ authorization: `Bearer ${member.token}` })),
  };
  if (draw(fc.boolean)) {
    const sent = {
      query: damage(query),
      variables,
      operationName: pick(draw, undefined, 'Q', 'Q', draw(anyValue)),
    };
    return {
      url: `${app.url}/graphql`,
      init: { method: 'POST', headers, body: JSON.stringify(sent) },
      query: sent.query,
    };
  }
  const search = `variables=${encodeURIComponent(JSON.stringify(variables))}&query=${damage(encodeURIComponent(query))}`;
  const url = `${app.url}/graphql?${search}`;
  return { url, init: { headers }, query: new URL(url).searchParams.get('query') };
}

/** Counted apart from the product: the depth of data fields, and the aliases that differ. */
function shapeOf(node, path = '', shape = { depth: 0, aliases: new Set() }) {
  for (const each of node.selectionSet?.selections ?? []) {
    const inner = each.kind === 'Field' ? `${path}/${(each.alias ?? each.name).value}` : path;
    if (each.alias) shape.aliases.add(inner);
    shape.depth = Math.max(shape.depth, inner.split('/').length - 1);
    shapeOf(each, inner, shape);
  }
  return shape;
}

const longestPage = (value) =>
  Math.max(
    0,
    value?.nodes?.length ?? 0,
    ...(typeof value === 'object' ? Object.values(value ?? {}).map(longestPage) : []),
  );

test('no document, query string or variable gives a fault, or passes a limit', async () => {
  const seen = new Set();
  await fc.assert(
    fc.asyncProperty(fc.gen(), async (draw) => {
      const { url, init, query } = requestOf(draw);
      const response = await fetch(url, init);
      const bytes = Buffer.from(await response.arrayBuffer());
      const { data, errors = [] } = JSON.parse(bytes);
      const outcomes = errors.map(({ extensions }) => extensions.limit ?? extensions.code);
      for (const outcome of [...outcomes, data && 'answered']) seen.add(outcome);
      expect([url, init.body, response.status < 500, outcomes]).toEqual([
        url,
        init.body,
        true,
        expect.not.arrayContaining(['INTERNAL_SERVER_ERROR']),
      ]);
      expect(bytes.length).toBeLessThanOrEqual(LIMITS.MAX_RESPONSE_BYTES);
      if (!data) return;
      const { depth, aliases } = shapeOf(parse(query).definitions[0]);
      expect(depth).toBeLessThanOrEqual(LIMITS.MAX_DEPTH);
      expect(aliases.size).toBeLessThanOrEqual(LIMITS.MAX_ALIASES);
      expect(errors.length).toBeLessThanOrEqual(LIMITS.MAX_ERRORS);
      expect(longestPage(data)).toBeLessThanOrEqual(LIMITS.MAX_PAGE_SIZE);
    }),
    { seed: 10, numRuns: runs(400, 1000), endOnFailure: true },
  );
  const wanted =
    'answered BAD_REQUEST BAD_USER_INPUT GRAPHQL_PARSE_FAILED MAX_DEPTH MAX_ALIASES MAX_ERRORS MAX_RESPONSE_BYTES';
  expect([...seen]).toEqual(expect.arrayContaining(wanted.split(' ')));
});

test.each(INHERITED_NAMES)(
  '%s is a word like any other, wherever a client puts it',
  async (name) => {
    const { admin, plan, testCase } = world;
    const editPlan = (field) =>
      `mutation { updatePlan(id: "${plan.id}", input: { ${field}: "WORD" }) { id } }`;
    const documents = [
      'query WORD { ...WORD } fragment WORD on Query { me { id } }',
      '{ me { ...WORD } }',
      '{ me { ... on WORD { id } } }',
      '{ me { id @WORD } }',
      '{ me { WORD } }',
      '{ me(WORD: 1) { id } }',
      'query ($WORD: [String!]) { cases(labels: $WORD) { totalCount } }',
      'query ($WORD: Boolean = true) { me { id @include(if: $WORD) } }',
      '{ users(status: [WORD]) { totalCount } }',
      '{ node(id: "WORD") { id } }',
      '{ __type(name: "WORD") { name } }',
      '{ cases(after: "WORD") { totalCount } }',
      '{ cases(search: "WORD", labels: ["WORD"]) { totalCount } }',
      '{ auditEvents(action: "WORD") { totalCount } }',
      `mutation { updateCase(id: "${testCase.id}", input: { labels: ["WORD"] }) { labels } }`,
      editPlan('schedule'),
      editPlan('timezone'),
    ];
    for (const document of documents) {
      const codesWith = async (word) => {
        const { errors = [] } = await admin.send(document.replaceAll('WORD', word), {});
        return [document, errors.map(({ extensions }) => extensions.code)];
      };
      expect(await codesWith(name)).toEqual(await codesWith(`${name}x`));
    }
  },
);
