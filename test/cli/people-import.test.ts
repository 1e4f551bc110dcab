import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { ACCEPT, DAY, invite, move } from '../credentials/support';
import { PATIENT } from '../faults/support';
import { directoryOf } from '../identity/support';
import { toGb18030, toText } from '../matrix/support';
import { startApp, uniqueWord } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { permatrix } from '../support/processes';
import { MAIN, workbook } from '../support/workbooks';
import { createWorkspace, grant } from '../support/world';

let app, tenant, lead, workspace;
beforeAll(async () => (app = await startApp({ env: PATIENT })));
afterAll(() => app.close());

async function newTenant() {
  app.clock.now = Date.now();
  tenant = await app.addTenant();
  lead = await tenant.addUser('lead');
  workspace = await createWorkspace(tenant.admin, { key: 'PAY', ownerId: lead.id });
}

function importing(content, ...flags) {
  const file = path.join(app.database.folder, `${uniqueWord()}.csv`);
  writeFileSync(file, content);
  const args = ['people', 'import', file, '--tenant', tenant.slug, ...flags];
  return permatrix(args, { env: app.database.env });
}

const HEADER = 'email,name,workspace,role,expires\n';
const END = Date.UTC(2999, 0, 31);
const rolesOf = (email) =>
  app.query(
    `SELECT role, expiresAt FROM memberships
      WHERE tenantId = ? AND userId IN (SELECT id FROM users WHERE email = ?)`,
    tenant.id,
    email,
  );
const join = async ({ token }) => app.as((await app.anonymous.get(ACCEPT, { token })).token);

describe('an import', () => {
  beforeEach(newTenant);

  test('invites, gives roles that hold on joining, and changes nothing the second time', async () => {
    const file = `${HEADER}Ada@Example.com,Ada,pay,Admin,2999-01-31
ada@example.com,,PAY
bo@example.com,Bo,,Global Admin
cy@example.com
lead@example.com,Another name,PAY,member,2999-01-31`;
    const before = await app.dump();
    expect((await importing(file, '--dry-run')).stdout).toMatch(/invited as Ada[^]*dry run/);
    expect(await app.dump()).toEqual(before);

    expect((await importing(file)).stdout.split('\n')).toEqual([
      'ada@example.com: invited as Ada',
      'ada@example.com: made admin in PAY, until 2999-01-31T00:00:00.000Z',
      'ada@example.com: made member in PAY, with no end',
      'bo@example.com: invited as Bo',
      'bo@example.com: made global admin, with no end',
      'cy@example.com: invited',
      'lead@example.com: already member in PAY, with no end',
      'Invited 3 users and gave 3 roles.',
      'A running server mails the invitations.',
      '',
    ]);
    const after = await app.dump();
    const events = after.audit_events.slice(before.audit_events.length);
    expect(events.map(({ action }) => action)).toEqual([
      ...['inviteUser', 'assignWorkspaceAdmin', 'grantWorkspaceAccess'],
      ...['inviteUser', 'assignGlobalAdmin', 'inviteUser'],
    ]);
    for (const event of events)
      expect(event).toMatchObject({ actorId: null, reason: 'By the operator, from a file' });
    expect((await importing(file)).stdout).toContain('Invited 0 users and gave 0 roles.');
    expect(await app.dump()).toEqual(after);

    app.clock.now = Date.now();
    const mail = await app.mail();
    expect(mail).toHaveLength(3);
    const joining = (name) => join(mail.find(({ to }) => to === `${name}@example.com`));
    await joining('ada');
    expect(await rolesOf('ada@example.com')).toEqual([{ role: 'ADMIN', expiresAt: END }]);
    expect(await (await joining('bo')).get('{ me { isGlobalAdmin } }')).toEqual({
      isGlobalAdmin: true,
    });
  });

  test('renews a link that no longer works, and backs a role whose giver then leaves', async () => {
    const giver = await tenant.addUser();
    await grant(lead, workspace, giver);
    app.advance(-8 * DAY);
    const invited = await invite(app, tenant.admin, 'ada@example.com');
    app.advance(8 * DAY);
    await grant(giver, workspace, invited);
    expect((await importing(`${HEADER}ada@example.com,,PAY`)).stdout).toContain('invited again');
    app.clock.now = Date.now();
    await move(tenant.admin, 'disableUser', giver);
    await join((await app.mail()).find(({ to }) => to === invited.email));
    expect(await rolesOf(invited.email)).toEqual([{ role: 'MEMBER', expiresAt: null }]);
  });

  test("gives the tenant's own roles by key or name, and guesses between none", async () => {
    await giveMatrix(app, tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
    for (const input of [
      'key: "auditor", name: "审计员", scope: TENANT',
      'key: "shipper", name: "Release Manager", scope: WORKSPACE',
      'key: "office", name: "Administrator", scope: WORKSPACE',
    ])
      await tenant.admin.get(`mutation { createRole(input: {${input}}, reason: "Sample") { id } }`);
    const file = `${HEADER}ada@example.com,,,审计员,2999-01-31\nada@example.com,,PAY,release manager`;
    expect((await importing(file)).stdout).toContain('Invited 1 user and gave 2 roles.');
    expect((await importing(file)).stdout).toContain('gave 0 roles');
    app.clock.now = Date.now();
    await join((await app.mail()).find(({ to }) => to === 'ada@example.com'));
    expect((await app.dump()).role_assignments).toMatchObject([
      { roleKey: 'auditor', workspaceId: null, expiresAt: END },
      { roleKey: 'shipper', workspaceId: workspace.id, expiresAt: null },
    ]);
    expect((await importing(`${HEADER}ada@example.com,,PAY,administrator`)).stderr).toContain(
      'fits workspace_admin and office',
    );
  });

  test('gives a role that a group gives too, so that it outlasts the group', async () => {
    const ada = await tenant.addUser('ada');
    const directory = await directoryOf(app, tenant);
    const group = await directory.createGroup('Payments', ada);
    const to = `{ workspaceId: "${workspace.id}", workspaceRole: ADMIN }`;
    await lead.get(`mutation { mapDirectoryGroup(groupId: "${group.id}", to: ${to}) { id } }`);
    const file = `${HEADER}ada@example.com,,PAY,admin,2999-01-31`;
    expect((await importing(file)).stdout).toContain('gave 1 role');
    expect((await importing(file)).stdout).toContain('gave 0 roles');
    await directory.leave(group, ada);
    expect(await rolesOf(ada.email)).toEqual([{ role: 'ADMIN', expiresAt: END }]);
  });

  test('reports every bad row at once, and stores none of the good ones', async () => {
    await move(tenant.admin, 'disableUser', await tenant.addUser('gone'));
    const bad = [
      ['nobody', 'column 1: The email must be one address'],
      [',Ada', 'column 1: This row has no email address'],
      ['a@example.com,,NONE,member', 'column 3: The workspace "NONE" does not exist'],
      ['a@example.com,,PAY,owner', 'column 4: The role "owner" does not exist'],
      ['a@example.com,,,admin', 'column 3: The role admin needs a workspace'],
      ['a@example.com,,PAY,global_admin', 'column 3: The role global admin counts in the whole'],
      ['a@example.com,,PAY,,01/02/2999', 'column 5: The end "01/02/2999" must be a date'],
      ['a@example.com,,PAY,,2999-02-30', 'column 5: The end "2999-02-30" must be a date'],
      ['a@example.com,,PAY,,2001-01-31', 'column 5: The end must be in the future'],
      ['a@example.com,,,,2999-01-31', 'column 5: Only a role can end'],
      ['a@example.com,,PAY,,,2999-01-31', 'column 6: "2999-01-31" stands past the last heading'],
      ['good@example.com,Bo', 'column 1: Line 2 has this address with another name'],
      ['gone@example.com', 'column 1: gone@example.com is disabled'],
      ['b@example.com,"Bo', 'column 2: A quotation mark is not closed'],
    ];
    const before = await app.dump();
    const lines = ['good@example.com,Ada,PAY', ...bad.map(([line]) => line)];
    const { code, stdout, stderr } = await importing(HEADER + lines.join('\n'));
    expect([code, stdout]).toEqual([1, '']);
    expect(stderr.trim().split('\n')).toEqual([
      ...bad.map(([, message], at) => expect.stringContaining(`line ${at + 3}, ${message}`)),
      `permatrix: ${bad.length} bad rows, so nothing was stored.`,
    ]);
    expect(await app.dump()).toEqual(before);
  });
});

describe('a file', () => {
  beforeAll(newTenant);

  const header = HEADER.trim().split(',');
  const tableWith = (name = 'Ada', end = '2999-01-31') => [
    header,
    ['ada@example.com', name, 'PAY', 'admin', end],
  ];
  const [, row] = tableWith();
  const dated = (serial) => tableWith('Ada', { xml: `s="1"><v>${serial}</v>` });
  const SERIAL = (END - Date.UTC(1899, 11, 30)) / DAY;
  const STYLES = {
    'xl/styles.xml': `<styleSheet xmlns="${MAIN}"><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>`,
  };
  const FROM_1904 = {
    'xl/workbook.xml':
      '<workbook><workbookPr date1904="true"/><sheets><sheet name="People" r:id="s1"/></sheets></workbook>',
  };

  test.each([
    ['UTF-16 with tabs', Buffer.from(`\uFEFF${toText(tableWith(), '\t', '\r\n')}`, 'utf16le')],
    ['Windows-1252', Buffer.from(toText(tableWith('Müller'), ';'), 'latin1'), 'Müller'],
    ['GB18030', toGb18030(toText(tableWith('示例'))), '示例'],
    ['a date with slashes', toText(tableWith('Ada', '2999/1/31'))],
    [
      'a title, empty rows, other headings and their repetition',
      toText([
        ['New people, from lead@example.com'],
        [],
        ...Array(2).fill(['Team', 'Expiry date (UTC)', 'ROLE', 'Workspace key', 'Name', 'E-Mail*']),
        ['Payments', ...row.toReversed()],
        ['', '', ''],
      ]),
    ],
    ['a date cell', workbook({ Notes: [['Mail me']], People: dated(SERIAL) }, STYLES)],
    ['days from 1904', workbook({ People: dated(SERIAL - 1462) }, { ...STYLES, ...FROM_1904 })],
    [
      'a merged cell that hides another role',
      workbook({
        People: {
          cells: [header, row.with(0, 'bo@example.com'), [...row.slice(0, 2), '', 'global admin']],
          merged: ['C2:C3', 'D2:D3', 'E2:E3'],
        },
      }),
    ],
  ])('with %s is read', async (...[, content, name = 'Ada']) => {
    expect((await importing(content, '--dry-run')).stdout).toContain(
      `ada@example.com: invited as ${name}\nada@example.com: made admin in PAY, until 2999-01-31T00:00:00.000Z\n`,
    );
  });

  test('of one column is read, and a column that is ignored is named', async () => {
    expect((await importing('Email\nada@example.com', '--dry-run')).stdout).toContain(
      ': invited\n',
    );
    expect((await importing('Email;Team\nada@example.com;A', '--dry-run')).stderr).toBe(
      'These columns are ignored: "Team".\n',
    );
  });

  const endingIn = (xml) => workbook({ People: tableWith('Ada', { xml }) });
  test.each([
    ['no header', 'ada@example.com', 'No column "email"'],
    ['a misspelt heading', toText([header.with(4, 'expries'), row]), 'may be meant as "expires"'],
    ['a heading twice', toText([[...header, 'Roles'], row]), '"Roles" repeats a heading'],
    ['two lists', workbook({ Old: tableWith(), New: tableWith() }), 'lists people too'],
    ['an error for an end', endingIn('t="e"><f>X1</f><v>#N/A</v>'), 'holds the error #N/A'],
    ['a formula without a result', endingIn('><f>TODAY()+9</f><v></v>'), 'holds the error'],
    ['a time without a zone', workbook({ People: dated(SERIAL + 0.5) }, STYLES), '12:00:00" must'],
  ])('with %s is refused', async (_, content, message) => {
    expect(await importing(content)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
  });
});
