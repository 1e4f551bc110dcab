import { parse } from 'csv-parse/sync';
import { DAY } from '../../src/platform';
import { Store } from '../../src/platform/db';
import { seedTenant } from '../access/support/seed';
import { startApp } from '../support/app';
import { buildWorld, createWorkspace } from '../support/world';
import {
  allMail,
  codeFor,
  inDays,
  limitedToken,
  makeAdmin,
  makeGlobalAdmin,
  rolesOf,
  seat,
  useWorld,
} from './support';

const w = useWorld();

const start = (admin = w.admin) => admin.get('mutation { startCertification { id } }');
const close = ({ id }, admin = w.admin) =>
  admin.get(`mutation { closeCertification(id: "${id}") {
    progress { total kept revoked undecided undecidable } undecided { nodes { user { name } state } }
  } }`);

/** By "name role". */
async function itemsOf(person, { id }, more = '') {
  const { nodes } = await person.get(`{ certificationItems(certificationId: "${id}" ${more}) {
    nodes { id user { name } workspace { key } role findings { kind } decision roleAfter presentRole mayDecide }
  } }`);
  return Object.fromEntries(nodes.map((item) => [`${item.user.name} ${item.role}`, item]));
}
const decide = (person, { id }, decision, reason = 'Sample') =>
  codeFor(
    person,
    `decideCertificationItem(id: "${id}", decision: ${decision}, reason: "${reason}") { id }`,
  );
const download = (person, { id }) =>
  fetch(`${w.app.url}/exports/certification.csv?id=${id}`, {
    headers: { authorization: `Bearer ${person.token}` },
  });

test('it is a snapshot of every role. Each reviewer gets a mail and sees their own part', async () => {
  expect(await codeFor(w.lead, 'startCertification { id }')).toBe('FORBIDDEN');
  const certification = await start();
  expect(await codeFor(w.admin, 'startCertification { id }')).toBe('CONFLICT');
  await createWorkspace(w.admin, { key: 'NEW' });

  const seenBy = async (...args) => Object.keys(await itemsOf(args[0], certification, args[1]));
  expect(await seenBy(w.admin)).toEqual([
    'Admin GLOBAL_ADMIN',
    'lead ADMIN',
    'owner MEMBER',
    'member MEMBER',
  ]);
  expect(await seenBy(w.admin, 'decidable: true')).toEqual(['lead ADMIN']);
  expect(await seenBy(w.lead)).toEqual(['owner MEMBER', 'member MEMBER']);
  expect(await seenBy(w.member)).toEqual([]);
  const counts = [w.lead, w.member].map((each) => each.get('{ certifications { totalCount } }'));
  expect(await Promise.all(counts)).toEqual([{ totalCount: 1 }, { totalCount: 0 }]);
  expect(await w.lead.error('{ certifications { nodes { progress { total } } } }')).toMatchObject({
    code: 'FORBIDDEN',
  });

  const mails = await allMail(w.app);
  expect(mails.map(({ to }) => to).sort()).toEqual(['admin@example.com', 'lead@example.com']);
  expect(mails[0].text).toContain(`/certifications/${certification.id}`);
});

test("a reviewer sees the findings that bear on a role, and not those on the person's tokens", async () => {
  await w.member.get('mutation { createApiToken(name: "A") { token } }');
  w.app.advance(90 * DAY);
  const certification = await start();
  const kinds = async (person) =>
    (await itemsOf(person, certification))['member MEMBER'].findings.map(({ kind }) => kind);
  expect(await kinds(w.admin)).toEqual(['DORMANT_ACCOUNT', 'DORMANT_TOKEN']);
  expect(await kinds(w.lead)).toEqual(['DORMANT_ACCOUNT']);
});

test('an item is decided once, by whoever may take the role away, and never by its holder', async () => {
  const items = await itemsOf(w.admin, await start());
  for (const decision of ['KEEP', 'REVOKE']) {
    for (const [person, name] of [
      [w.admin, 'Admin GLOBAL_ADMIN'],
      [w.lead, 'Admin GLOBAL_ADMIN'],
      [w.lead, 'lead ADMIN'],
      [w.member, 'member MEMBER'],
      [w.owner, 'member MEMBER'],
      [w.admin, 'member MEMBER'],
    ])
      expect([name, await decide(person, items[name], decision)]).toEqual([name, 'FORBIDDEN']);
  }
  const both = ['KEEP', 'KEEP'].map((each) => decide(w.lead, items['member MEMBER'], each));
  expect((await Promise.all(both)).sort()).toEqual(['CONFLICT', 'OK']);
});

test('no limited token, lapsed role, suspended user or other tenant sees or decides an item', async () => {
  await makeAdmin(w.lead, w.workspace, w.outsider, inDays(w.app, 1));
  const elsewhere = await createWorkspace(w.admin, { key: 'NEW' });
  const certification = await start();
  const item = (await itemsOf(w.admin, certification))['member MEMBER'];
  const attemptBy = async (person) => {
    const { data, errors } = await person.send(
      `{ certificationItems(certificationId: "${certification.id}") { totalCount } }`,
    );
    return [
      errors?.[0].extensions.code ?? data.certificationItems.totalCount,
      await decide(person, item, 'KEEP'),
      await codeFor(person, `closeCertification(id: "${certification.id}") { id }`),
    ];
  };
  const denied = [0, 'FORBIDDEN', 'FORBIDDEN'];
  for (const person of [w.lead, w.outsider])
    expect((await itemsOf(person, certification))['member MEMBER'].mayDecide).toBe(true);

  for (const [person, limits] of [
    [w.lead, { permissions: ['WORKSPACE_LIST', 'WORKSPACE_READ', 'USER_LIST'] }],
    [w.lead, { workspaceIds: [] }],
    [w.admin, { workspaceIds: [elsewhere.id], permissions: ['USER_LIST_ALL_STATUS'] }],
  ])
    expect(await attemptBy(await limitedToken(w.app, person, limits))).toEqual(denied);
  w.app.advance(DAY);
  expect(await attemptBy(w.outsider)).toEqual(denied);
  await w.admin.get(`mutation { suspendUser(id: "${w.lead.id}") { id } }`);
  expect(await attemptBy(w.lead)).toEqual(Array(3).fill('UNAUTHENTICATED'));
  expect(await attemptBy((await w.app.addTenant()).admin)).toEqual(Array(3).fill('NOT_FOUND'));
  expect((await itemsOf(w.admin, certification))['member MEMBER'].decision).toBeNull();
});

test('a role that has changed since the start is revoked only by someone who has seen that', async () => {
  const { lead, member, workspace } = w;
  const certification = await start();
  const { id } = (await itemsOf(lead, certification))['member MEMBER'];
  await makeAdmin(lead, workspace, member);
  const deciding = (more) => codeFor(lead, `decideCertificationItem(id: "${id}", ${more}) { id }`);
  for (const more of ['REVOKE', 'REVOKE, seenRole: MEMBER', 'KEEP, seenRole: MEMBER'])
    expect(await deciding(`decision: ${more}`)).toBe('CONFLICT');
  expect(await codeFor(lead, `keepCertificationItems(ids: ["${id}"])`)).toBe('CONFLICT');
  expect((await itemsOf(lead, certification))['member MEMBER'].presentRole).toBe('ADMIN');

  expect(await deciding('decision: REVOKE, seenRole: ADMIN')).toBe('OK');
  expect(await rolesOf(member)).toEqual([]);
});

test('several items are kept at once, or none of them', async () => {
  const certification = await start();
  const items = await itemsOf(w.admin, certification);
  const keep = (...names) =>
    codeFor(
      w.lead,
      `keepCertificationItems(ids: ${JSON.stringify(names.map((name) => items[name].id))})`,
    );
  const kept = async () => Object.keys(await itemsOf(w.admin, certification, 'state: KEPT'));
  expect(await keep()).toBe('BAD_USER_INPUT');
  expect(await keep('member MEMBER', 'lead ADMIN')).toBe('FORBIDDEN');
  expect(await keep('member MEMBER', 'Admin GLOBAL_ADMIN')).toBe('FORBIDDEN');
  expect(await keep(...Array(101).fill('member MEMBER'))).toBe('BAD_USER_INPUT');
  expect(await kept()).toEqual([]);
  expect(await keep('member MEMBER', 'owner MEMBER', 'member MEMBER')).toBe('OK');
  expect(await kept()).toEqual(['owner MEMBER', 'member MEMBER']);
  expect(await keep('member MEMBER')).toBe('CONFLICT');
});

test('items are searched and filtered, by what the caller may see', async () => {
  await w.member.get('mutation { createApiToken(name: "A") { token } }');
  w.app.advance(90 * DAY);
  await w.member.get('{ me { id } }');
  const certification = await start();
  const found = async (person, filter) => Object.keys(await itemsOf(person, certification, filter));
  const inY2K = ['lead ADMIN', 'owner MEMBER', 'member MEMBER'];
  expect(await found(w.admin, 'search: " ÓWNER@ex"')).toEqual(['owner MEMBER']);
  expect(await found(w.admin, 'search: "y2k"')).toEqual(inY2K);
  expect(await found(w.admin, `workspaceId: "${w.workspace.id}"`)).toEqual(inY2K);
  expect(await found(w.admin, 'role: ADMIN')).toEqual(['lead ADMIN']);
  expect(await found(w.admin, 'hasFindings: false')).toEqual([]);
  expect(await found(w.lead, 'hasFindings: false')).toEqual(['member MEMBER']);
  expect(await found(w.lead, 'hasFindings: true')).toEqual(['owner MEMBER']);

  const byId = (person) => person.get(`{ certification(id: "${certification.id}") { id } }`);
  expect(await Promise.all([w.lead, w.member].map(byId))).toEqual([certification, null]);
  await close(certification);
  expect(await Promise.all([w.admin, w.lead].map(byId))).toEqual([certification, null]);
});

test('REVOKE carries out the removal, under the usual rules', async () => {
  const { admin, lead, member, outsider, workspace } = w;
  for (const person of [member, outsider]) await makeAdmin(lead, workspace, person);
  await makeGlobalAdmin(admin, w.owner);
  const certification = await start();
  const items = await itemsOf(admin, certification);

  expect(await decide(admin, items['lead ADMIN'], 'REVOKE')).toBe('CONFLICT');
  expect(await decide(lead, items['owner MEMBER'], 'REVOKE')).toBe('OK');
  expect(await decide(lead, items['outsider ADMIN'], 'REVOKE')).toBe('OK');
  // A global admin may demote, and no more.
  expect(await decide(admin, items['member ADMIN'], 'REVOKE')).toBe('OK');
  expect(await decide(admin, items['owner GLOBAL_ADMIN'], 'REVOKE')).toBe('OK');

  expect(await Promise.all([w.owner, outsider, member].map(rolesOf))).toEqual([
    ...[[], [], [{ role: 'MEMBER', expiresAt: null }]],
  ]);
  expect(await w.owner.get('{ me { isGlobalAdmin } }')).toEqual({ isGlobalAdmin: false });
  const owner = await lead.get(`{ pipeline(id: "${w.pipeline.id}") { owner { id } } }`);
  expect(owner).toEqual({ owner: { id: lead.id } });
  expect(await itemsOf(admin, certification)).toMatchObject({
    'lead ADMIN': { decision: null },
    'outsider ADMIN': { decision: 'REVOKE', roleAfter: null },
    'member ADMIN': { decision: 'REVOKE', roleAfter: 'MEMBER' },
  });
  const events = await admin.get('{ auditEvents(action: "revokeWorkspaceAccess") { totalCount } }');
  expect(events).toEqual({ totalCount: 2 });
});

test('closing lists what is left, and then nothing changes, the download included', async () => {
  const certification = await start();
  const items = await itemsOf(w.admin, certification);
  await w.lead.get(`mutation { revokeWorkspaceAccess(${seat(w.workspace, w.member)}) }`);
  expect(await decide(w.lead, items['member MEMBER'], 'REVOKE', '=1+1')).toBe('OK');
  expect(await decide(w.admin, items['lead ADMIN'], 'KEEP')).toBe('OK');
  expect((await download(w.admin, certification)).status).toBe(409);
  const closing = `closeCertification(id: "${certification.id}") { id }`;
  expect(await codeFor(w.lead, closing)).toBe('FORBIDDEN');

  expect(await close(certification)).toEqual({
    progress: { total: 4, kept: 1, revoked: 1, undecided: 1, undecidable: 1 },
    undecided: {
      nodes: [
        { user: { name: 'Admin' }, state: 'UNDECIDABLE' },
        { user: { name: 'owner' }, state: 'UNDECIDED' },
      ],
    },
  });
  const file = await (await download(w.admin, certification)).text();
  expect(parse(file, { columns: true, bom: true })).toMatchObject([
    { name: 'Admin', role: 'GLOBAL_ADMIN', state: 'UNDECIDABLE', closedBy: 'Admin' },
    { name: 'lead', workspace: 'Y2K', state: 'KEPT', decidedBy: 'Admin', roleAfter: 'ADMIN' },
    { email: 'owner@example.com', state: 'UNDECIDED', decidedAt: '' },
    { name: 'member', state: 'REVOKED', decidedBy: 'lead', reason: "'=1+1", roleAfter: '' },
  ]);

  expect(await decide(w.lead, items['owner MEMBER'], 'REVOKE')).toBe('CONFLICT');
  expect(await codeFor(w.admin, closing)).toBe('CONFLICT');
  await w.admin.get(`mutation { updateUser(id: "${w.lead.id}", input: {name: "B"}) { id } }`);
  await w.admin.get(`mutation { disableUser(id: "${w.owner.id}") { id } }`);
  expect(await (await download(w.admin, certification)).text()).toBe(file);
  expect((await download(w.lead, certification)).status).toBe(403);
  const stranger = (await w.app.addTenant()).admin;
  expect((await download(stranger, certification)).status).toBe(404);
});

test('closing marks the undecidable items of 600 workspaces in two writes', async () => {
  const { admin } = await seedTenant(w.app, async (make) => {
    const [lead, member] = [await make.person(), await make.person()];
    for (let count = 0; count < 600; count++) {
      const workspace = await make.workspace(null);
      await make.role(member, workspace, 'MEMBER');
      if (count % 100 === 0) await make.role(lead, workspace, 'ADMIN');
    }
    return { admin: await make.person({ isGlobalAdmin: true }) };
  });
  const certification = await start(admin);
  const update = jest.spyOn(Store.prototype, 'update');
  const { progress } = await close(certification, admin);
  const writes = update.mock.calls.filter(([table]) => table.name === 'certification_items');
  update.mockRestore();
  // The global admin may decide the six admins' roles, and those admins their six members'.
  expect(progress).toMatchObject({ total: 607, undecided: 12, undecidable: 595 });
  expect(writes).toHaveLength(2);
});

test('global admins hear once when none has been closed for REVIEW_EVERY_DAYS', async () => {
  const app = await startApp({ env: { SESSION_HOURS: '100000', REVIEW_EVERY_DAYS: '30' } });
  try {
    const { admin } = await buildWorld(app);
    const state = async () => {
      const { findings } = await admin.get('{ accessReview { findings { kind } } }');
      const mails = (await allMail(app)).filter(({ subject }) => /overdue/.test(subject));
      return [
        findings.some(({ kind }) => kind === 'CERTIFICATION_OVERDUE'),
        mails.map(({ to }) => to),
      ];
    };
    app.advance(30 * DAY - 1);
    expect(await state()).toEqual([false, []]);
    app.advance(1);
    expect(await state()).toEqual([true, ['admin@example.com']]);
    const certification = await start(admin);
    expect(await state()).toEqual([true, []]);
    await close(certification, admin);
    expect(await state()).toEqual([false, []]);
    app.advance(30 * DAY);
    expect(await state()).toEqual([true, ['admin@example.com']]);
  } finally {
    await app.close();
  }
});
