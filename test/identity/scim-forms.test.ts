import fc from 'fast-check';
import { comparisonsIn, parseFilter, parsePath } from '../../src/identity/scim/grammar';
import { startApp } from '../support/app';
import { directoryOf, statusOf } from './support';

const CORE = 'urn:ietf:params:scim:schemas:core:2.0:User';
const ENTERPRISE = 'urn:ietf:params:scim:schemas:extension:enterprise:2.0:User';
const SEEDED = { seed: 17, numRuns: 1000 };

let app, tenant, scim, ada;
beforeAll(async () => (app = await startApp()));
beforeEach(async () => {
  tenant = await app.addTenant();
  scim = await directoryOf(app, tenant);
  ada = await scim.create('Äda_Sample', {
    schemas: [CORE, ENTERPRISE],
    externalId: 'Ext-1',
    active: true,
    emails: [
      { type: 'home', value: 'home@example.com' },
      { primary: true, type: 'work', value: ' Ada@Example.com' },
    ],
    name: { formatted: 'Ada Sample', familyName: 'Sample', givenName: 'Ada' },
    roles: [],
    [ENTERPRISE]: { department: 'Testing' },
  });
});
afterAll(() => app.close());

const failure = (status, scimType = undefined) => ({
  status,
  body: {
    schemas: ['urn:ietf:params:scim:api:messages:2.0:Error'],
    status: String(status),
    ...(scimType && { scimType }),
  },
});
const idsFound = async (filter) => (await scim.find(filter)).body.Resources.map(({ id }) => id);

test('a user is given back as RFC 7643 has it, and so is one who was there before', async () => {
  const { body, headers } = await scim.read(ada);
  expect(headers.get('content-type')).toBe('application/scim+json; charset=utf-8');
  expect(body).toEqual({
    ...{ schemas: [CORE], id: ada.id, externalId: 'Ext-1', userName: 'Äda_Sample', active: true },
    displayName: 'Ada Sample',
    name: { formatted: 'Ada Sample', familyName: 'Sample', givenName: 'Ada' },
    emails: [
      { value: 'home@example.com', type: 'home' },
      { value: 'Ada@Example.com', type: 'work', primary: true },
    ],
    meta: expect.objectContaining({
      resourceType: 'User',
      location: `${app.url}/scim/v2/Users/${ada.id}`,
    }),
  });
  expect((await scim.read(tenant.admin)).body).toMatchObject({
    userName: 'admin@example.com',
    name: { givenName: expect.any(String), familyName: expect.any(String) },
  });
  const some = await scim.send(
    'GET',
    `/Users/${ada.id}?attributes=active,name&excludedAttributes=name`,
  );
  expect(some.body).toEqual({ schemas: [CORE], id: ada.id, active: true });
});

test('filters find what the directories ask for', async () => {
  for (const filter of [
    'userName eq "äDA_SAMPLE"',
    ` ${CORE}:USERNAME  Eq  "A\\u0308da_Sample" `,
    'externalId eq Ext-1',
    'emails[type eq "home"].value eq "home@example.com"',
    'name.familyName sw "SAM" and (userName co "nobody" or not (emails.type ne "home"))',
    `externalId pr and meta.lastModified gt "2001-01-01T00:00:00+02:00"`,
    'emails[type eq "work"].value eq "ADA@example.com"',
    'emails[type eq "work" and value eq "ada@example.com"]',
    `emails.value eq "ada@example.com" and externalId eq "Ext-1" AND id eq "${ada.id}"`,
  ])
    expect([filter, await idsFound(filter)]).toEqual([filter, [ada.id]]);
  expect(await idsFound('userName eq "Admin@Example.com"')).toEqual([tenant.admin.id]);
  for (const filter of [
    ...[
      'userName eq "ada@example.com"',
      'userName eq "Äda%"',
      'userName eq ""',
      'externalId eq "ext-1"',
    ],
    'emails[type eq "home"].value eq "ada@example.com"',
    'userName eq "Äda_Sample" and externalId eq "other"',
    `id eq "${ada.id}" and manager eq "${tenant.admin.id}"`,
    `id eq "${ada.id}" and ${ENTERPRISE}:manager.value eq "${tenant.admin.id}"`,
    `userName eq "\\" or userName eq \\"Äda_Sample"`,
  ])
    expect([filter, await idsFound(filter)]).toEqual([filter, []]);
});

test('a filter that is not understood is an error, and never a list', async () => {
  for (const filter of [
    ...['', 'userName', 'userName eq', 'userName is "a"', 'userName eq "a" and', 'title eq "a"'],
    ...['(userName eq "a"', 'not userName eq "a"', '('.repeat(1000), 'userName eq "\\x"'],
    ...['emails[display eq "a"]', `userName eq "${'a'.repeat(1000)}"`],
  ])
    expect([filter, await scim.find(filter)]).toMatchObject([
      filter,
      failure(400, 'invalidFilter'),
    ]);
  expect(await scim.send('GET', '/Users?filter=id+eq+a&Filter=id+eq+b')).toMatchObject(
    failure(400),
  );
});

test('pages have a stable order, and odd bounds are read as RFC 7644 says', async () => {
  const ids = [tenant.admin.id, ada.id, (await scim.create('aaa@example.com')).id];
  const page = async (query) => {
    const { Resources, ...counts } = (await scim.send('GET', `/Users?${query}`)).body;
    expect(counts).toMatchObject({ totalResults: 3, itemsPerPage: Resources.length });
    return [counts.startIndex, Resources.map(({ id }) => id)];
  };
  expect(await page('startIndex=1&count=2')).toEqual([1, ids.slice(0, 2)]);
  expect(await page('startIndex=3&count=2')).toEqual([3, ids.slice(2)]);
  expect(await page('startIndex=-4&count=99999999999999999999999')).toEqual([1, ids]);
  expect(await page('startIndex=9')).toEqual([9, []]);
  expect(await page('count=-1')).toEqual([1, []]);
  expect(await scim.send('GET', '/Users?count=many')).toMatchObject(failure(400, 'invalidValue'));
});

test('every form of active: false suspends', async () => {
  const user = await tenant.addUser();
  const patches = [
    { op: 'Replace', path: 'active', value: 'False' },
    { op: 'Add', path: ' Active ', value: false },
    { Op: 'REPLACE', Path: `${CORE}:active`, Value: 'false' },
    { op: 'replace', value: { active: false } },
    { op: 'replace', path: '', value: { [`${CORE}:active`]: 'False' } },
    { op: 'replace', value: { [CORE]: { ACTIVE: false } } },
  ].map((operation) => () => scim.patch(user, operation));
  const json = { 'content-type': 'application/json; charset=utf-8' };
  const put = () =>
    scim.send('PUT', `/Users/${user.id}`, { userName: user.email, active: false }, json);
  for (const [index, send] of [...patches, put].entries()) {
    expect([index, (await send()).status, await statusOf(app, user)]).toEqual([
      index,
      200,
      'SUSPENDED',
    ]);
    expect((await scim.setActive(user, 'True')).body.active).toBe(true);
  }
});

test('a change to active that cannot be read is a 400, and nothing of its request is done', async () => {
  const before = await app.dump();
  for (const operation of [
    ...['no', '', 0, null, [false], { value: false }, undefined].map((value) => ({
      op: 'replace',
      path: 'active',
      value,
    })),
    ...[
      '/active',
      'active.value',
      'active[a eq 1]',
      'User.active',
      `${CORE}.active`,
      `${ENTERPRISE}:active`,
      'urn:scim:schemas:core:1.0:active',
    ].flatMap((path) => [
      { op: 'replace', path, value: false },
      { op: 'replace', value: { [path]: false } },
    ]),
    { op: 'remove', path: 'active' },
    { op: 'remove' },
    { op: 'set', path: 'active', value: false },
    { op: 'replace', value: [{ active: false }] },
    { op: 'replace', value: '{"active":false}' },
    { op: 'replace', value: { active: false, Active: true } },
    null,
  ]) {
    const answer = await scim.patch(
      ada,
      { op: 'replace', path: 'displayName', value: 'New' },
      operation,
    );
    expect([operation, answer]).toMatchObject([operation, failure(400)]);
  }
  for (const method of ['PUT', 'PATCH'])
    for (const body of [{ active: true }, { userName: 'a', active: 'no' }, '[]', '{"active', ''])
      expect(await scim.send(method, `/Users/${ada.id}`, body)).toMatchObject(failure(400));
  expect(await app.dump()).toEqual(before);
});

test("Entra's paths change what we keep, and the rest is ignored", async () => {
  const { body } = await scim.patch(
    ada,
    { op: 'Replace', path: 'emails[type eq "work"].value', value: 'new@example.com' },
    { op: 'Add', path: 'emails[type eq "other"].value', value: 'other@example.com' },
    { op: 'Add', path: 'emails', value: [{ type: 'home', value: 'home@example.com' }] },
    { op: 'Replace', path: 'name.familyName', value: '示例 😀' },
    { op: 'Add', path: 'phoneNumbers[type eq "mobile"].value', value: '1' },
    { op: 'Add', path: `${ENTERPRISE}:manager`, value: [{ value: 'someone' }] },
    { op: 'Remove', path: 'externalId' },
    {
      op: 'replace',
      value: { 'name.givenName': 'Bea', userName: 'bea', [`${ENTERPRISE}:employeeNumber`]: '7' },
    },
  );
  expect(body).toMatchObject({
    userName: 'bea',
    displayName: 'Bea 示例 😀',
    emails: ['home', 'new', 'other'].map((name) => ({ value: `${name}@example.com` })),
  });
  expect(body).not.toHaveProperty('externalId');
  expect(await tenant.admin.get(`{ user(id: "${ada.id}") { name email } }`)).toEqual({
    name: 'Bea 示例 😀',
    email: 'new@example.com',
  });
  await scim.patch(ada, { op: 'Replace', path: 'displayName', value: 'Chosen' });
  const renamed = await scim.patch(ada, { op: 'Replace', path: 'name.givenName', value: 'Cy' });
  expect(renamed.body).toMatchObject({ displayName: 'Chosen', name: { givenName: 'Cy' } });
});

test('PUT replaces, lifts nothing that it does not name, and writes nothing when repeated', async () => {
  await scim.setActive(ada, false);
  const put = (body) => scim.send('PUT', `/Users/${ada.id}`, body);
  const { body } = await put({
    id: 'ignored',
    userName: 'new',
    name: { givenName: 'Bea' },
    groups: [],
  });
  expect(body).toMatchObject({ id: ada.id, displayName: 'Bea', active: false, emails: ada.emails });
  expect([body.externalId, body.name]).toEqual([undefined, { givenName: 'Bea' }]);
  const before = await app.dump();
  expect((await put(body)).body).toEqual(body);
  expect(await app.dump()).toEqual(before);
});

test('an address or userName that exists is a 409, and a deleted userName is free', async () => {
  const emails = [{ value: 'free@example.com' }];
  const bea = await scim.create('bea@example.com');
  for (const body of [
    { userName: 'äda_sample', emails },
    { userName: 'ADMIN@example.com', emails },
    { userName: 'free', emails: [{ value: 'ADA@example.com' }] },
  ]) {
    expect(await scim.send('POST', '/Users', body)).toMatchObject(failure(409, 'uniqueness'));
    expect(await scim.send('PUT', `/Users/${bea.id}`, body)).toMatchObject(
      failure(409, 'uniqueness'),
    );
  }
  await scim.remove(ada);
  expect((await scim.create('äda_sample', { emails })).id).not.toBe(ada.id);
});

test('bad values, and requests past a limit, are refused with their cause', async () => {
  for (const [body, cause] of [
    [{}, 'userName is required'],
    [{ userName: 'no-address' }, 'needs an address'],
    [{ userName: 'a', emails: [{ value: 'a b@example.com' }] }, 'space'],
    [{ userName: 'a'.repeat(255) }, '254 characters'],
    [{ userName: 'a@example.com', displayName: 'a\u0000' }, 'control characters'],
    [{ userName: 'a@example.com', name: 'A' }, 'must be an object'],
  ]) {
    const answer = await scim.send('POST', '/Users', body);
    expect(answer).toMatchObject(failure(400, 'invalidValue'));
    expect(answer.body.detail).toContain(cause);
  }
  expect(await scim.send('POST', '/Users', { title: 'a'.repeat(2 ** 20) })).toMatchObject(
    failure(413),
  );
  expect(await scim.patch(ada, ...Array(101).fill({ op: 'remove', path: 'title' }))).toMatchObject(
    failure(413),
  );
  for (const path of ['/Bulk', '/Groups/none', '/Users/none', '/Schemas/none'])
    expect(await scim.send('GET', path)).toMatchObject(failure(404));
});

test('a leaver is suspended, whatever else of the request is refused', async () => {
  const user = await tenant.addUser();
  const off = { op: 'Replace', path: 'active', value: 'False' };
  const readdress = (value) => ({ op: 'Replace', path: 'emails[type eq "work"].value', value });
  const put = (body) => scim.send('PUT', `/Users/${user.id}`, { ...body, active: false });
  const rename = { op: 'Replace', path: 'displayName', value: 'Unstored' };
  for (const [status, send] of [
    [400, () => scim.patch(user, rename, readdress(`${'a'.repeat(65)}@example.com`), off)],
    [409, () => scim.patch(user, off, rename, readdress('ada@example.com'))],
    [
      409,
      () => scim.patch(user, { op: 'replace', value: { userName: ada.userName, active: false } }),
    ],
    [400, () => scim.patch(user, { op: 'replace', value: { name: 'A', active: false } })],
    [400, () => scim.patch(user, null, { op: 'move' }, off)],
    [413, () => scim.patch(user, ...Array(100).fill(rename), off)],
    [409, () => put({ userName: ada.userName })],
    [400, () => put({})],
  ]) {
    const answer = await send();
    expect(answer).toMatchObject(failure(status));
    expect(answer.body.detail).toContain('Only active: false was stored.');
    expect(await statusOf(app, user)).toBe('SUSPENDED');
    expect((await scim.setActive(user, true)).body).toMatchObject({
      ...{ userName: user.email, displayName: user.name, emails: [{ value: user.email }] },
    });
  }
  await scim.patch(user, off, { ...off, value: true }, null);
  expect(await statusOf(app, user)).toBe('ACTIVE');
});

test('an address follows a rename only if it came from the userName', async () => {
  const addressAfter = async (user, value) => {
    await scim.patch(user, { op: 'Replace', path: 'userName', value });
    return (await tenant.admin.get(`{ user(id: "${user.id}") { email } }`)).email;
  };
  const bea = await scim.create('Bea@example.com');
  expect(await addressAfter(bea, 'Cy@example.com')).toBe('cy@example.com');
  expect(await addressAfter(bea, 'dee@example.com')).toBe('dee@example.com');
  expect((await scim.read(bea)).body.emails).toMatchObject([{ value: 'dee@example.com' }]);
  const eve = await scim.create('eve@example.com', { emails: [{ value: 'eve@example.com' }] });
  expect(await addressAfter(eve, 'eve@corp.example.com')).toBe('eve@example.com');
  expect(await addressAfter(tenant.admin, 'boss@corp.example.com')).toBe('admin@example.com');
});

test("no change of the other addresses, and no removal, moves the account's", async () => {
  const valuesAfter = async (...operations) =>
    (await scim.patch(ada, ...operations)).body.emails.map(({ value }) => value);
  const home = 'emails[type eq "home"].value';
  expect(await valuesAfter({ op: 'Replace', path: home, value: 'Own@example.com' })).toEqual([
    'Own@example.com',
    'Ada@Example.com',
  ]);
  expect(await valuesAfter({ op: 'Remove', path: 'emails[type eq "work"].value' })).toEqual([
    'Ada@Example.com',
    'Own@example.com',
  ]);
  expect(await valuesAfter({ op: 'Remove', path: home })).toEqual(['Ada@Example.com']);
  expect(await valuesAfter({ op: 'Remove', path: 'emails' })).toEqual(['Ada@Example.com']);
  expect((await tenant.admin.get(`{ user(id: "${ada.id}") { email } }`)).email).toBe(
    'ada@example.com',
  );
  expect(
    await scim.patch(ada, { op: 'replace', path: 'emails[value eq "a@b.c"].type', value: 'home' }),
  ).toMatchObject(failure(400, 'noTarget'));
});

test('a displayName that is only sent back follows the name, and one that was chosen stays', async () => {
  const renamed = async (user) => {
    const { body } = await scim.read(user);
    await scim.send('PUT', `/Users/${user.id}`, body);
    const name = { ...body.name, givenName: 'Bea' };
    return (await scim.send('PUT', `/Users/${user.id}`, { ...body, name })).body.displayName;
  };
  expect(await renamed(ada)).toBe('Bea Sample');
  expect(await renamed(await tenant.addUser('Cy'))).toBe('Bea Cy');
  const name = { givenName: 'Dee', familyName: 'Sample' };
  const chosen = await scim.create('dee@example.com', { name, displayName: 'Dee Sample' });
  expect(await renamed(chosen)).toBe('Dee Sample');
});

test('a user who was there is adopted under another userName, unless the directory knows them', async () => {
  const [user, leaver, grouped] = await Promise.all([1, 2, 3].map(() => tenant.addUser()));
  const create = (userName, { email }) =>
    scim.send('POST', '/Users', { userName, emails: [{ value: email.toUpperCase() }] });
  expect(await create(user.email, user)).toMatchObject(failure(409, 'uniqueness'));
  expect(await create('upn@corp.example.com', user)).toMatchObject({
    status: 201,
    body: { id: user.id, userName: 'upn@corp.example.com', displayName: user.name },
  });
  expect(await user.get('{ me { status email } }')).toEqual({
    status: 'ACTIVE',
    email: user.email,
  });
  await scim.setActive(leaver, false);
  await scim.createGroup('Sample', grouped);
  for (const known of [user, leaver, grouped])
    expect(await create('new@corp.example.com', known)).toMatchObject(failure(409, 'uniqueness'));
});

describe('a group', () => {
  let bea, cy, group;
  beforeEach(async () => {
    [bea, cy] = [await tenant.addUser(), await tenant.addUser()];
    group = await scim.createGroup('Testers', ada, bea);
  });

  test("takes Entra's and Okta's changes, and loses only the members who are named", async () => {
    const member = ({ id }) => ({ value: id, display: null });
    const chosen = (...people) =>
      `members[${people.map(({ id }) => `value eq "${id}"`).join(' or ')}]`;
    for (const [operation, members] of [
      [{ op: 'Add', path: 'members', value: [member(cy), member(ada)] }, [ada, bea, cy]],
      [{ op: 'Remove', path: 'members', value: [member(bea), { value: 'none' }] }, [ada, cy]],
      [{ op: 'Remove', path: 'members', value: [] }, [ada, cy]],
      [{ op: 'replace', value: { id: group.id, displayName: 'Renamed' } }, [ada, cy]],
      [{ op: 'replace', value: { members: null } }, [ada, cy]],
      [{ op: 'remove', path: chosen(ada, bea) }, [cy]],
      [{ op: 'add', value: { members: [member(ada)] } }, [cy, ada]],
      [{ op: 'replace', path: 'members', value: [member(ada), member(bea)] }, [ada, bea]],
      [{ op: 'replace', path: 'members', value: [] }, []],
      [{ op: 'add', path: 'members', value: member(cy) }, [cy]],
      [{ op: 'remove', path: 'members' }, []],
    ])
      expect([
        operation,
        (await scim.patch(group, operation)).status,
        await scim.membersOf(group),
      ]).toEqual([operation, 204, members.map(({ id }) => id)]);
  });

  test('keeps its members through a PUT without them, and through a request that is refused', async () => {
    await scim.send('PUT', `/Groups/${group.id}`, { displayName: 'Renamed' });
    const other = await scim.createGroup('Others');
    const foreign = (await app.addTenant()).admin;
    const before = await app.dump();
    for (const [status, operation] of [
      [409, { op: 'replace', path: 'displayName', value: 'OTHERS' }],
      [400, { op: 'remove', path: 'displayName' }],
      [400, { op: 'remove', path: 'members[display eq "Ada"]' }],
      [400, { op: 'remove', path: 'members[value ne "a"]' }],
      [400, { op: 'remove', path: 'members', value: [{ display: 'Ada' }] }],
      [400, { op: 'remove', path: 'member', value: [{ value: ada.id }] }],
      ...[foreign, other].map(({ id }) => [
        400,
        { op: 'add', path: 'members', value: [{ value: id }] },
      ]),
    ]) {
      const answer = await scim.patch(
        group,
        { op: 'add', path: 'members', value: [{ value: cy.id }] },
        operation,
      );
      expect([operation, answer]).toMatchObject([operation, failure(status)]);
    }
    expect(await app.dump()).toEqual(before);
    expect(await scim.membersOf(group)).toEqual([ada.id, bea.id]);
  });

  test("answers Entra's questions, and only in its own tenant", async () => {
    const found = async (filter, client = scim) =>
      (
        await client.send(
          'GET',
          `/Groups?${new URLSearchParams({ filter, excludedAttributes: 'members' })}`,
        )
      ).body.Resources;
    const summary = { ...group, members: undefined };
    expect(await found('displayName eq "TESTERS"')).toEqual([summary]);
    expect(await found(`id eq "${group.id}" and members[value eq "${bea.id}"]`)).toEqual([summary]);
    expect(await found(`id eq "${group.id}" and members eq "${cy.id}"`)).toEqual([]);
    const other = await directoryOf(app, await app.addTenant());
    expect(await found('displayName eq "Testers"', other)).toEqual([]);
    expect(await other.leave(group, ada)).toMatchObject(failure(404));
    expect(await other.send('DELETE', `/Groups/${group.id}`)).toMatchObject(failure(404));
  });

  test('loses whoever is disabled, and does not take them back', async () => {
    await tenant.admin.get(`mutation { disableUser(id: "${bea.id}") { id } }`);
    expect((await scim.join(group, bea, cy)).status).toBe(204);
    expect(await scim.membersOf(group)).toEqual([ada.id, cy.id]);
  });
});

describe('fuzzing', () => {
  const pieces = [
    'userName',
    'emails',
    'type',
    'value',
    'active',
    CORE,
    'urn:',
    ' eq ',
    ' and ',
    ' or ',
  ];
  const soup = fc
    .array(fc.constantFrom(...pieces, ...'"\\[]().: \'\0\uD800é', '"work"', '"a"'), {
      maxLength: 12,
    })
    .map((parts) => parts.join(''));

  test('a filter gives back the values that it was written with, whatever they hold', () => {
    const values = fc.array(fc.oneof(soup, fc.string({ unit: 'binary' })), {
      minLength: 1,
      maxLength: 3,
    });
    fc.assert(
      fc.property(values, (texts) => {
        const filter = texts.map((text) => `userName eq ${JSON.stringify(text)}`).join(' and ');
        fc.pre(filter.length <= 1000);
        expect(comparisonsIn(parseFilter(filter)).map(({ value }) => value)).toEqual(texts);
      }),
      SEEDED,
    );
  });

  test('a path that is accepted has lost none of its text', () => {
    fc.assert(
      fc.property(soup, (text) => {
        const path = parsePath(text);
        if (!path) return;
        const { schema, attribute, selector, part } = path;
        const written = `${schema ? `${schema}:` : ''}${attribute}${selector ? /\[.*\]/s.exec(text)[0] : ''}${part ? `.${part}` : ''}`;
        expect([written, `${CORE}:${written}`].map((one) => one.toLowerCase())).toContain(
          text.trim().toLowerCase(),
        );
      }),
      SEEDED,
    );
  });

  test('no filter, path or value is a fault of the server', async () => {
    const paths = fc.oneof(
      soup,
      fc.constantFrom('emails', 'name', 'userName', 'externalId', 'emails.value', ''),
    );
    await fc.assert(
      fc.asyncProperty(soup, paths, fc.oneof(soup, fc.jsonValue()), async (text, path, value) => {
        for (const filter of [text, `externalId eq ${JSON.stringify(text)}`])
          expect([200, 400]).toContain((await scim.find(filter)).status);
        expect([200, 400]).toContain(
          (await scim.patch(ada, { op: 'replace', path, value })).status,
        );
      }),
      { ...SEEDED, numRuns: 80 },
    );
  });
});
