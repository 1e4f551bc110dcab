import { startApp, uniqueWord } from '../support/app';
import { directoryOf } from './support';

// A client that knows only RFC 7643 and 7644, and learns the rest from what the service publishes.

const PATCH_OP = 'urn:ietf:params:scim:api:messages:2.0:PatchOp';
const EXTERNAL_ID = {
  name: 'externalId',
  type: 'string',
  mutability: 'readWrite',
  caseExact: true,
};

let app, scim;
beforeAll(async () => {
  app = await startApp();
  scim = await directoryOf(app, await app.addTenant());
});
afterAll(() => app.close());

async function answer(status, method, path, body = undefined) {
  const got = await scim.send(method, path, body);
  expect([method, path, body, got.status]).toEqual([method, path, body, status]);
  return got.body;
}
const get = (path, query = {}) => answer(200, 'GET', `${path}?${new URLSearchParams(query)}`);

async function kindOf(name) {
  const { endpoint, schema } = await get(`/ResourceTypes/${name}`);
  return {
    name,
    endpoint,
    schema,
    attributes: [...(await get(`/Schemas/${schema}`)).attributes, EXTERNAL_ID],
  };
}

async function valueFor(attribute, parent = undefined) {
  const { name, type, subAttributes, multiValued, canonicalValues } = attribute;
  if (type === 'boolean') return parent !== undefined || uniqueWord() < '8';
  if (type !== 'complex')
    return (
      canonicalValues?.[0] ?? `Sample.${uniqueWord()}${parent === 'emails' ? '@Example.com' : ''}`
    );
  const reference = subAttributes.find((part) => part.type === 'reference');
  const target = reference && (await create(await kindOf(reference.referenceTypes[0])));
  const value = target
    ? { value: target.id, $ref: target.meta.location }
    : await valuesFor(subAttributes, name);
  return multiValued ? [value] : value;
}

async function valuesFor(attributes, parent = undefined) {
  const values = {};
  for (const attribute of attributes) values[attribute.name] = await valueFor(attribute, parent);
  return values;
}

async function create({ endpoint, schema, attributes }, isWhole = false) {
  const sent = await valuesFor(attributes.filter(({ required }) => required || isWhole));
  const { status, headers, body } = await scim.send('POST', endpoint, {
    schemas: [schema],
    ...sent,
  });
  expect([status, body]).toMatchObject([201, { schemas: [schema], ...sent }]);
  expect(headers.get('location')).toBe(body.meta.location);
  return body;
}

test('the service describes itself, and its description cannot be written', async () => {
  expect(await get('/ServiceProviderConfig')).toMatchObject({
    patch: { supported: true },
    filter: { supported: true, maxResults: 100 },
  });
  for (const path of ['/ResourceTypes', '/Schemas']) {
    const { Resources, totalResults } = await get(path);
    expect([totalResults, Resources.map(({ name }) => name)]).toEqual([2, ['User', 'Group']]);
    for (const each of Resources) expect(await get(`${path}/${each.id}`)).toEqual(each);
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE']) await answer(405, method, path, {});
  }
});

describe.each(['User', 'Group'])('a %s, with every attribute that is published,', (name) => {
  let kind, made, path;
  beforeEach(async () => {
    kind = await kindOf(name);
    made = await create(kind, true);
    path = `${kind.endpoint}/${made.id}`;
  });

  /** Each attribute or part that holds a plain value, with that value. */
  const leavesOf = (resource) =>
    kind.attributes.flatMap((attribute) => {
      const [value] = [resource[attribute.name]].flat();
      return (
        attribute.subAttributes?.map((part) => ({
          ...{ ...part, parent: attribute, value: value[part.name] },
          path: `${attribute.name}.${part.name}`,
        })) ?? { ...attribute, value, path: attribute.name }
      );
    });

  test('is read, replaced and deleted', async () => {
    expect(await get(path)).toEqual(made);
    const sent = { schemas: [kind.schema], ...(await valuesFor(kind.attributes)) };
    const replaced = await answer(200, 'PUT', path, sent);
    expect(replaced).toEqual({ ...sent, id: made.id, meta: made.meta });
    expect(await get(path)).toEqual(replaced);
    expect(await answer(409, 'POST', kind.endpoint, sent)).toMatchObject({
      scimType: 'uniqueness',
    });
    await answer(204, 'DELETE', path);
    for (const method of ['GET', 'DELETE']) await answer(404, method, path);
  });

  test('is found by each value, in a query and in a search', async () => {
    await create(kind, true);
    for (const { path: leaf, value, caseExact, type } of leavesOf(made)) {
      const typed = JSON.stringify(caseExact || type === 'boolean' ? value : value.toUpperCase());
      const isOwn = String(value).length > 5;
      const filter = `${leaf} eq ${typed}${isOwn ? '' : ` and id eq "${made.id}"`}`;
      expect([filter, (await get(kind.endpoint, { filter })).Resources]).toEqual([filter, [made]]);
      for (const search of [`${kind.endpoint}/.search`, '/.search'])
        expect((await answer(200, 'POST', search, { filter })).Resources).toEqual([made]);
      const other = `id eq "${made.id}" and ${leaf} ne ${typed}`;
      expect((await get(kind.endpoint, { filter: other })).totalResults).toBe(0);
    }
  });

  test('is listed a page at a time, with a filter and without', async () => {
    await create(kind);
    for (const query of [{}, { filter: 'id pr' }]) {
      const { Resources, totalResults } = await get(kind.endpoint, query);
      expect(await get(kind.endpoint, { ...query, startIndex: 2, count: 1 })).toMatchObject({
        ...{ totalResults, startIndex: 2, itemsPerPage: 1, Resources: [Resources[1]] },
      });
    }
  });

  test('shows or leaves out each attribute and part', async () => {
    for (const { path: leaf, name: key, parent, value } of leavesOf(made)) {
      const part = parent?.multiValued ? [{ [key]: value }] : { [key]: value };
      expect(await get(path, { attributes: leaf })).toEqual({
        ...{ schemas: made.schemas, id: made.id },
        ...(parent ? { [parent.name]: part } : part),
      });
      const rest = JSON.parse(JSON.stringify(made));
      delete (parent ? [rest[parent.name]].flat()[0] : rest)[key];
      expect(await get(path, { excludedAttributes: `${kind.schema}:${leaf}` })).toEqual(rest);
    }
  });

  test('has each added, replaced and, unless it is required, removed', async () => {
    const parts = leavesOf(made).filter(({ parent }) => parent && !parent.multiValued);
    for (const attribute of [...kind.attributes, ...parts]) {
      const target = attribute.path ?? attribute.name;
      const after = async (operation) => {
        const body = { schemas: [PATCH_OP], Operations: [{ ...operation, path: target }] };
        const patched = await answer(200, 'PATCH', `${path}?attributes=${target}`, body);
        expect(await get(path, { attributes: target })).toEqual(patched);
        return target.split('.').reduce((value, key) => value?.[key], patched);
      };
      for (const op of ['add', 'replace']) {
        const value = await valueFor(attribute);
        const isAppended = op === 'add' && attribute.multiValued;
        expect(await after({ op, value })).toEqual(
          isAppended ? expect.arrayContaining(value) : value,
        );
      }
      if (!attribute.required)
        expect([target, [(await after({ op: 'remove' })) ?? []].flat()]).toEqual([target, []]);
    }
  });
});
