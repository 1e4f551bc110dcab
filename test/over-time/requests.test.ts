import { DAY } from '../../src/platform';
import { COLUMNS, ROWS } from '../access/support/model';
import { giveMatrix } from '../support/matrices';
import { allMail, codeFor, inDays, makeAdmin, rolesOf, seat, useWorld } from './support';

const w = useWorld({ MAX_ACCESS_REQUESTS: '4' });
const days = (count) => inDays(w.app, count);

const ASK = `mutation ($key: String!, $role: WorkspaceRole!, $reason: String!, $end: DateTime) {
  requestWorkspaceAccess(workspaceKey: $key, role: $role, reason: $reason, expiresAt: $end) {
    id workspaceKey workspace { id } role status mayDecide createdAt lapsesAt
  }
}`;
const asking = (more) => ({ key: 'Y2K', role: 'MEMBER', reason: 'For a release', ...more });
const ask = (person, more = {}) => person.get(ASK, asking(more));
const approval = ({ id }, more = '') => `approveAccessRequest(id: "${id}" ${more}) { status }`;
const refusal = ({ id }) => `declineAccessRequest(id: "${id}", reason: "Not now") { status }`;
const listed = async (person, args = 'first: 9') =>
  (await person.get(`{ accessRequests(${args}) { nodes { id } } }`)).nodes.map(({ id }) => id);

test('the admins hear of a request, an approval gives the role, and the asker hears of it', async () => {
  const request = await ask(w.outsider, { key: ' y２k ', end: days(2), reason: 'Line\nhttp://x' });
  const [mail, ...others] = await allMail(w.app);
  expect([mail.to, mail.subject, others]).toEqual([
    ...['lead@example.com', 'outsider asks for the role of member in Y2K', []],
  ]);
  expect(mail.text).toContain('> Line\n> http://x');

  expect(await w.lead.get(`mutation { ${approval(request)} }`)).toEqual({ status: 'APPROVED' });
  expect(await rolesOf(w.outsider)).toEqual([{ role: 'MEMBER', expiresAt: days(2) }]);
  w.app.advance(7 * DAY);
  expect(await allMail(w.app)).toMatchObject([
    { to: 'outsider@example.com', subject: expect.stringMatching(/was approved/) },
  ]);
});

test('an unknown key answers alike, to the asker and to a friend who tries to decide', async () => {
  const friend = await w.tenant.addUser();
  const seen = async (key) => {
    const { id, workspaceKey, ...answer } = await ask(w.outsider, { key });
    const errors = await Promise.all(
      [w.outsider, friend].map((person) => person.error(`mutation { ${approval({ id })} }`)),
    );
    return { answer, errors, isOwnKey: workspaceKey === key };
  };
  const known = await seen('Y2K');
  expect(known.answer).toMatchObject({ workspace: null, status: 'PENDING' });
  expect(await seen('ZZZ')).toEqual(known);
});

test('deciding needs what the direct grant needs, at that time', async () => {
  const asMember = await ask(w.outsider);
  const asAdmin = await ask(w.outsider, { role: 'ADMIN' });
  expect(await listed(w.outsider)).toEqual([asAdmin.id, asMember.id]);
  expect(await listed(w.lead, 'own: false')).toEqual([asAdmin.id, asMember.id]);
  expect(await listed(w.lead, 'own: true')).toEqual([]);
  expect(await listed(w.member)).toEqual([asMember.id]);
  expect(await listed(w.admin)).toEqual([asAdmin.id]);
  expect(await listed(await w.tenant.addUser())).toEqual([]);

  await w.lead.get(`mutation { revokeWorkspaceAccess(${seat(w.workspace, w.owner)}) }`);
  for (const decision of [approval, refusal]) {
    expect(await codeFor(w.member, decision(asAdmin))).toBe('FORBIDDEN');
    expect(await codeFor(w.admin, decision(asMember))).toBe('FORBIDDEN');
    expect(await codeFor(w.owner, decision(asMember))).toBe('FORBIDDEN');
  }
  expect(await codeFor(w.member, refusal(asMember))).toBe('OK');
  expect(await rolesOf(w.outsider)).toEqual([]);
  const toAsker = (await allMail(w.app)).find(({ to }) => to === 'outsider@example.com');
  expect(toAsker.text).toMatch(/was declined[^]*> Not now/);
});

test('nobody decides their own, under a matrix that allows everything', async () => {
  await giveMatrix(
    w.app,
    w.tenant,
    Object.fromEntries(ROWS.map((row) => [row.permission, COLUMNS])),
  );
  const request = await ask(w.admin);
  expect(request.mayDecide).toBe(false);
  for (const decision of [approval, refusal])
    expect(await codeFor(w.admin, decision(request))).toBe('FORBIDDEN');
});

test("an approval ends with the approver's right", async () => {
  await makeAdmin(w.lead, w.workspace, w.member, days(1));
  await codeFor(w.member, approval(await ask(w.outsider, { role: 'ADMIN' })));
  expect(await rolesOf(w.outsider)).toEqual([{ role: 'ADMIN', expiresAt: days(1) }]);
});

test('an approval shortens no role, and tells the end that holds', async () => {
  const { id } = await ask(w.member, { end: days(1) });
  const approve = `mutation { approveAccessRequest(id: "${id}") { expiresAt } }`;
  expect(await w.lead.get(approve)).toEqual({ expiresAt: null });
});

test('an end that has passed is not approved as no end', async () => {
  const request = await ask(w.outsider, { end: days(1) });
  w.app.advance(DAY);
  expect(await codeFor(w.lead, approval(request))).toBe('CONFLICT');
  expect(await codeFor(w.lead, approval(request, `expiresAt: "${days(1)}"`))).toBe('OK');
});

test('of several decisions at once, one counts', async () => {
  const request = await ask(w.outsider);
  const withdrawal = `withdrawAccessRequest(id: "${request.id}") { status }`;
  const codes = await Promise.all([
    codeFor(w.lead, refusal(request)),
    codeFor(w.member, approval(request)),
    codeFor(w.owner, refusal(request)),
    codeFor(w.outsider, withdrawal),
  ]);
  expect(codes.toSorted()).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'OK']);
  expect(await rolesOf(w.outsider)).toHaveLength(codes[1] === 'OK' ? 1 : 0);
});

test('a request lapses after seven days, and its asker hears so', async () => {
  const request = await ask(w.outsider);
  await allMail(w.app);
  w.app.advance(7 * DAY - 1);
  expect(await listed(w.lead, 'status: PENDING')).toEqual([request.id]);
  w.app.advance(1);
  expect(await listed(w.lead, 'status: LAPSED')).toEqual([request.id]);
  expect(await codeFor(w.lead, approval(request))).toBe('CONFLICT');
  const ours = (await allMail(w.app)).filter(({ text }) => text.includes(w.tenant.slug));
  expect(ours).toMatchObject([{ subject: expect.stringMatching(/has lapsed/) }]);
});

test('only the asker withdraws a request. Asking again, or being disabled, does it too', async () => {
  const [first, second] = [await ask(w.outsider), await ask(w.outsider)];
  expect(await codeFor(w.lead, `withdrawAccessRequest(id: "${second.id}") { id }`)).toBe(
    'NOT_FOUND',
  );
  expect(await listed(w.lead, 'status: WITHDRAWN')).toEqual([first.id]);
  await w.admin.get(`mutation { disableUser(id: "${w.outsider.id}") { id } }`);
  expect(await listed(w.lead, 'status: WITHDRAWN')).toEqual([second.id, first.id]);
});

test('bad input and too many requests are refused', async () => {
  const fieldOf = async (more) => (await w.outsider.error(ASK, asking(more))).field;
  expect(await fieldOf({ key: 'Y2K-1' })).toBe('workspaceKey');
  expect(await fieldOf({ reason: ' \u200b' })).toBe('reason');
  expect(await fieldOf({ end: days(-1) })).toBe('expiresAt');
  for (const key of ['AAA', 'BBB', 'CCC', 'Y2K']) await ask(w.outsider, { key });
  expect(await w.outsider.error(ASK, asking())).toMatchObject({ code: 'RATE_LIMITED', max: 4 });
});
