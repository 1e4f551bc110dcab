import { once } from 'node:events';
import { request } from 'node:http';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { call as ask, CONFLICT, forbidden, refusal as refused } from '../access/support/calls';
import { directoryOf, scimClient } from '../identity/support';
import { inDays, makeAdmin, tokenOf } from '../laws/support';
import { startHere } from '../support/commands';
import { giveMatrix } from '../support/matrices';
import { buildWorld, createWorkspace } from '../support/world';
import {
  activate,
  call,
  DAY,
  disable,
  finish,
  issueUrl,
  read,
  revoke,
  startServer,
  startTwin,
  suspend,
  trigger,
  until,
  update,
  using,
} from './support';

const RUNNER = ['PIPELINE_READ', 'PIPELINE_RUN', 'CASE_LIST', 'CASE_READ'];
const COMMIT = { name: 'commit', value: '4f2a' };
const FORBIDDEN = { code: 'FORBIDDEN' };

let app, w, folder;
beforeAll(async () => {
  app = await startServer();
  folder = mkdtempSync(path.join(tmpdir(), 'reports-'));
});
afterAll(async () => {
  await app.close();
  rmSync(folder, { recursive: true });
});
/** `maker` is a second admin of the workspace, who has made the service account. */
beforeEach(async () => {
  w = await buildWorld(app);
  w.maker = w.member;
  await makeAdmin(w.lead, w.workspace, w.maker);
  w.account = await addAccount(w.maker);
  w.runner = await serviceToken(w.maker, RUNNER);
});

const addAccount = (person, role = 'ADMIN') =>
  ask(person, 'createServiceAccount', { workspaceId: w.workspace.id, name: 'CI', role }, 'id');

async function serviceToken(person, permissions, account = w.account) {
  const args = { userId: account.id, name: 'Runner', permissions };
  const { token, apiToken } = await ask(
    person,
    'createServiceToken',
    args,
    'token apiToken { id expiresAt }',
  );
  return { ...app.as(token), ...apiToken };
}

const claim = (takesInputs = false, person = w.runner) =>
  ask(
    person,
    'claimExecution',
    { workspaceId: w.workspace.id, takesInputs },
    'id inputs { name value }',
  );
const running = async () => (await trigger(w.owner, w.pipeline)) && claim();
const statusOf = async (client) => (await client.send('{ me { id } }')).status;
const resultsOf = async (run, fields = 'name status', person = w.lead) =>
  (await read(person, 'execution', run, `results(first: 100) { nodes { ${fields} } }`)).results
    .nodes;
const upload = (run, body, query = '', { token } = w.runner) =>
  call(`${app.url}/executions/${run.id}/junit${query}`, {
    body,
    headers: { authorization: `Bearer ${token}` },
  });
const leaverFindings = async () =>
  (
    await ask(
      w.admin,
      'accessReview',
      { finding: 'SECRET_KNOWN_TO_LEAVER' },
      'nodes { findings { message } }',
    )
  ).nodes.flatMap(({ findings }) => findings);

async function gateOf(person, changes = {}) {
  await update(person, 'Gatekeeper', w.gatekeeper, { ownerId: w.account.id, ...changes });
  return issueUrl(person, w.gatekeeper);
}

function startRunner(code, flags = ['--drain'], env = {}) {
  const settings = {
    PERMATRIX_URL: app.url,
    PERMATRIX_TOKEN: w.runner.token,
    WORKSPACE_ID: w.workspace.id,
  };
  return startHere(['runner', ...flags, '--', process.execPath, '-e', code], {
    env: { ...settings, ...env },
  });
}

describe('the right to run', () => {
  test('comes with Pipeline.edit, in permissions, explain, whoCan and limits', async () => {
    const about = { permission: 'PIPELINE_RUN', id: w.pipeline.id };
    expect((await read(w.owner, 'pipeline', w.pipeline, 'permissions')).permissions).toContain(
      'PIPELINE_RUN',
    );
    expect(await ask(w.lead, 'explain', about, 'allowed grantedBy')).toEqual({
      allowed: true,
      grantedBy: ['WORKSPACE_ADMIN'],
    });
    const { nodes } = await ask(w.admin, 'whoCan', about, 'nodes { name }');
    expect(nodes.map(({ name }) => name).sort()).toEqual(['CI', 'lead', 'member', 'owner']);
    await trigger(w.owner, w.pipeline);
    const editor = await tokenOf(app, w.owner, {
      permissions: ['PIPELINE_EDIT', 'PIPELINE_READ', 'CASE_LIST', 'CASE_READ'],
    });
    expect(await claim(false, editor)).toHaveProperty('id');
  });
});

describe('a service account', () => {
  test('passes the next build after its maker was disabled, and cannot change the pipeline', async () => {
    const url = await gateOf(w.maker, { inputNames: ['commit'] });
    await disable(w.admin, w.maker);
    const commit = '4f2a $(exit 1)';
    const gate = startHere(['gate', '--input', `commit=${commit}`], {
      env: { GATEKEEPER_URL: url },
    });
    await until(() => gate.output.stdout.includes('QUEUED'));
    const ran = await startRunner('console.log(JSON.stringify(process.env))', ['--drain'], {
      INPUT_STALE: 'x',
    }).ended;
    expect(ran.stdout).toContain(`"INPUT_COMMIT":"${commit}"`);
    expect(ran.stdout).not.toMatch(new RegExp(`INPUT_STALE|${w.runner.token}`));
    expect(await gate.ended).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('SUCCESS, 1 passed'),
    });
    const emptying = { id: w.pipeline.id, input: { caseIds: [] } };
    expect(await refused(w.runner, 'updatePipeline', emptying)).toMatchObject(
      forbidden('PIPELINE_EDIT'),
    );

    const mail = (await app.mail()).filter(({ subject }) => subject.startsWith('Replace'));
    expect(mail.map(({ to }) => to)).toEqual([w.lead.email]);
    expect(mail[0].text).toMatch(new RegExp(`"Runner"\\n.*${w.gatekeeper.key}`));
    expect(await leaverFindings()).toHaveLength(2);
    await issueUrl(w.lead, w.gatekeeper);
    await ask(w.lead, 'revokeApiToken', { id: w.runner.id }, 'revokedAt');
    expect(await leaverFindings()).toEqual([]);
    expect([await statusOf(w.runner), (await call(url)).status]).toEqual([401, 404]);
  });

  test.each([
    ['removed', () => revoke(w, w.maker)],
    [
      'demoted',
      () =>
        ask(w.lead, 'removeWorkspaceAdmin', { workspaceId: w.workspace.id, userId: w.maker.id }),
    ],
    ['suspended', () => suspend(w.admin, w.maker)],
  ])('keeps its secrets, with a finding, when their issuer is %s', async (_how, leave) => {
    await update(w.maker, 'Gatekeeper', w.gatekeeper, { ownerId: w.maker.id });
    const url = await issueUrl(w.maker, w.gatekeeper);
    await update(w.maker, 'Gatekeeper', w.gatekeeper, { ownerId: w.account.id });
    expect(await leaverFindings()).toEqual([]);
    await leave();
    expect([await statusOf(w.runner), (await call(url)).status]).toEqual([200, 202]);
    expect(await leaverFindings()).toHaveLength(2);
    // With a person as its owner, the URL rests on its issuer again.
    await update(w.lead, 'Gatekeeper', w.gatekeeper, { ownerId: w.lead.id });
    expect((await call(url)).status).toBe(409);
  });

  test('gets nothing lasting from a role that ends, or from a limited token', async () => {
    const end = inDays(app, 1);
    await gateOf(w.lead);
    const limited = await tokenOf(app, w.lead, { workspaceIds: [w.workspace.id] });
    const limitedUrl = await issueUrl(limited, w.gatekeeper);
    await ask(w.lead, 'revokeApiToken', { id: limited.id });
    expect((await call(limitedUrl)).status).toBe(409);

    await makeAdmin(w.lead, w.workspace, w.outsider, end);
    const url = await issueUrl(w.outsider, w.gatekeeper);
    const token = await serviceToken(w.outsider, RUNNER);
    const ofEndingAccount = await serviceToken(w.lead, RUNNER, await addAccount(w.outsider));
    expect([token.expiresAt, (await call(url)).status]).toEqual([end, 202]);
    app.advance(DAY);
    expect([await statusOf(token), (await call(url)).status]).toEqual([401, 409]);
    // Without a role it does not even have what people with no role have.
    expect(await refused(ofEndingAccount, 'cases')).toMatchObject(forbidden('TENANT_ACCESS'));
  });

  test("has tokens within the tenant's longest life, of whose end its admins are told", async () => {
    await ask(w.admin, 'updateTenant', { input: { maxTokenDays: 8 } });
    expect((await serviceToken(w.lead, RUNNER)).expiresAt).toBe(inDays(app, 8));
    app.advance(2 * DAY);
    await app.runJobs();
    const mail = (await app.mail()).filter(({ subject }) => subject.includes('expires soon'));
    expect(mail.map(({ to }) => to).sort()).toEqual([w.lead.email, w.maker.email]);
  });

  test('lends nobody a right, and is managed only with Workspace.edit', async () => {
    const issuing = (permissions) => ({ userId: w.account.id, name: 'A', permissions });
    const making = { workspaceId: w.workspace.id, name: 'A', role: 'MEMBER' };
    const token = await tokenOf(app, w.lead);
    for (const [person, name, args, expected] of [
      [w.admin, 'createServiceToken', issuing(['PIPELINE_READ']), forbidden('PIPELINE_READ')],
      [w.lead, 'createServiceToken', issuing(['CASE_EDIT']), forbidden('CASE_EDIT')],
      [w.lead, 'createServiceToken', { ...issuing([]), userId: w.owner.id }, { code: 'NOT_FOUND' }],
      [w.admin, 'createServiceAccount', making, forbidden('WORKSPACE_GRANT_ACCESS')],
      [token, 'createServiceAccount', making, FORBIDDEN],
      [token, 'createServiceToken', issuing([]), FORBIDDEN],
      [w.owner, 'createServiceToken', issuing([]), forbidden('WORKSPACE_EDIT')],
      [w.owner, 'revokeApiToken', { id: w.runner.id }, forbidden('WORKSPACE_EDIT')],
      [w.owner, 'deleteServiceAccount', w.account, forbidden('WORKSPACE_EDIT')],
    ])
      expect([name, await refused(person, name, args)]).toMatchObject([name, expected]);
    const tokens = 'serviceTokens { nodes { id } }';
    expect(await refused(w.owner, 'user', w.account, tokens)).toMatchObject(
      forbidden('WORKSPACE_EDIT'),
    );
    expect((await read(w.lead, 'user', w.account, tokens)).serviceTokens.nodes).toEqual([
      { id: w.runner.id },
    ]);

    await gateOf(w.lead);
    await ask(w.lead, 'deleteServiceAccount', w.account);
    expect(await statusOf(w.runner)).toBe(401);
    expect(
      await read(
        w.lead,
        'gatekeeper',
        w.gatekeeper,
        'owner { id } workspace { serviceAccounts { totalCount } }',
      ),
    ).toEqual({ owner: { id: w.lead.id }, workspace: { serviceAccounts: { totalCount: 0 } } });
    expect(await refused(w.admin, 'restoreUser', { ...w.account, reason: 'Sample' })).toMatchObject(
      CONFLICT,
    );
  });

  test('gives no rights, under a matrix that allows everything', async () => {
    const all = Object.keys(app.services.matrix);
    await giveMatrix(
      app,
      w.tenant,
      Object.fromEntries(all.map((row) => [row, ['OWNER', 'WORKSPACE_ADMIN']])),
    );
    const service = await serviceToken(w.lead, all);
    const seat = { workspaceId: w.workspace.id, userId: w.outsider.id };
    for (const [name, args] of [
      ['inviteUser', { email: 'guest@example.com' }],
      ...['grantWorkspaceAccess', 'assignWorkspaceAdmin', 'assignWorkspaceOwner'].map((each) => [
        each,
        seat,
      ]),
      ['assignGlobalAdmin', { userId: w.outsider.id }],
      ['createApiToken', { name: 'A' }],
      ['deleteServiceAccount', w.account],
      ['updatePlan', { id: w.plan.id, input: { ownerId: w.lead.id } }],
      ['updateCase', { id: w.testCase.id, input: { ownerId: w.lead.id } }],
      ['changeMatrix', { changes: [], expectedDigest: '', reason: 'Sample' }],
      ['startCertification', {}],
    ] as [string, object][])
      expect([name, await refused(service, name, args)]).toMatchObject([name, FORBIDDEN]);
    await update(service, 'Plan', w.plan, { name: 'Renamed' });
    const { nodes } = await ask(w.lead, 'whoCan', { permission: 'USER_ADD' }, 'nodes { id }');
    expect(nodes).not.toContainEqual(w.account);
  });

  test('is not a person', async () => {
    const { admin, account } = w;
    const userId = account.id;
    const other = await createWorkspace(admin, { key: 'TWO' });
    for (const [name, args] of [
      ['assignGlobalAdmin', { userId }],
      ['assignWorkspaceAdmin', { workspaceId: other.id, userId }],
      ['assignWorkspaceOwner', { workspaceId: w.workspace.id, userId }],
      ['createWorkspace', { input: { key: 'NEW', name: 'A', ownerId: userId } }],
      ['updateTenant', { input: { ownerId: userId } }],
      ['disableUser', { id: w.owner.id, successorId: userId }],
    ] as [string, object][])
      expect([name, await refused(admin, name, args)]).toMatchObject([name, CONFLICT]);
    expect(await read(admin, 'user', account, 'isServiceAccount email')).toEqual({
      isServiceAccount: true,
      email: null,
    });
    expect((await ask(admin, 'users', {}, 'nodes { id }')).nodes).not.toContainEqual(account);
    expect((await ask(admin, 'accessReview', {}, 'nodes { user { id } }')).nodes).toContainEqual({
      user: account,
    });

    const scim = scimClient(app.url, (await directoryOf(app, w.tenant)).token);
    expect(JSON.stringify((await scim.send('GET', '/Users')).body)).toContain(w.lead.id);
    expect(JSON.stringify((await scim.send('GET', '/Users')).body)).not.toContain(userId);
    expect((await scim.remove(account)).status).toBe(404);
    for (const email of [userId, userId.toUpperCase()])
      await app.anonymous.send(
        `mutation { requestPasswordReset(tenant: "${w.tenant.slug}", email: "${email}") }`,
      );
    expect(await app.query('SELECT kind FROM credentials WHERE ownerId = ?', userId)).toEqual([
      { kind: 'API_TOKEN' },
    ]);
  });
});

describe('inputs', () => {
  test('go only to a runner that takes them, and find their run', async () => {
    const run = await ask(
      w.owner,
      'triggerPipeline',
      { id: w.pipeline.id, inputs: [COMMIT] },
      'id',
    );
    expect(await claim()).toBeNull();
    await trigger(w.owner, w.pipeline);
    expect(await claim(true)).toEqual({ ...run, inputs: [COMMIT] });
    for (const [value, nodes] of [
      ['4f2a', [run]],
      ['4F2A', []],
    ])
      expect(
        await ask(w.lead, 'executions', { input: { ...COMMIT, value } }, 'nodes { id }'),
      ).toEqual({ nodes });
    for (const inputs of [
      [COMMIT, { ...COMMIT, name: 'Commit' }],
      [{ ...COMMIT, name: 'a-b' }],
      [{ ...COMMIT, value: 'x'.repeat(1001) }],
      [{ ...COMMIT, value: '\0' }],
      Array.from({ length: 21 }, (_, at) => ({ ...COMMIT, name: `n${at}` })),
    ])
      expect(
        await refused(w.owner, 'triggerPipeline', { id: w.pipeline.id, inputs }),
      ).toMatchObject({ field: 'inputs' });
  });

  test("of another's plan need the right to trigger, and reach its runs", async () => {
    await update(w.owner, 'Plan', w.plan, { inputs: [COMMIT], schedule: '* * * * *' });
    const editor = await tokenOf(app, w.lead, { permissions: ['PLAN_EDIT'] });
    expect(
      await refused(editor, 'updatePlan', { id: w.plan.id, input: { inputs: null } }),
    ).toMatchObject(forbidden('PIPELINE_MANUAL_TRIGGER_EXECUTION'));
    app.advance(60_000);
    await app.runJobs();
    expect(await claim(true)).toMatchObject({ inputs: [COMMIT] });
    await ask(w.owner, 'deletePlan', { id: w.plan.id });
  });

  test('of a gatekeeper are exactly those that it declares', async () => {
    const url = await gateOf(w.lead);
    const ignored = await startHere(['gate', '--input', 'commit=1'], {
      env: { GATEKEEPER_URL: url },
    }).ended;
    expect(ignored).toMatchObject({ code: 1, stderr: expect.stringContaining('did not take') });

    await update(w.lead, 'Gatekeeper', w.gatekeeper, { inputNames: ['commit'] });
    const post = (body) =>
      call(url, { body, headers: { 'idempotency-key': 'one', 'content-type': 'text/x' } });
    for (const body of [
      '',
      'null',
      '{"inputs":{}}',
      '{"inputs":{"commit":1}}',
      '{"inputs":{"commit":"a","b":"b"}}',
    ])
      expect([body, (await post(body)).status]).toEqual([body, 400]);
    const first = await post('{"inputs":{"commit":"a"}}');
    expect(first).toMatchObject({ status: 202, body: { inputs: { commit: 'a' } } });
    expect((await post('{"inputs":{"commit":"a"}}')).body).toEqual(first.body);
    expect((await post('{"inputs":{"commit":"b"}}')).status).toBe(422);
  });
});

describe('results', () => {
  const FILE = `<?xml version="1.0"?>
    <testsuites tests="99"><testsuite><testsuite>
      <testcase classname="a" name="twice" time="1,024.12"/>
      <testcase classname="a" name="twice" time="0,160"><failure message="No">&#27;[31mNo \x1b[0m<![CDATA[<way>]]></failure><error/></testcase>
      </testsuite>
      <testcase name="flaky" time="soon"><flakyFailure message="Once"/><system-out>Noise</system-out></testcase>
      <testcase name="off" status="disabled"/>
    </testsuite></testsuites>`;

  test('are read from a JUnit file in any encoding, once', async () => {
    const run = await running();
    const counts = { passed: 2, failed: 1, skipped: 1 };
    const wide = Buffer.from(`\uFEFF${FILE}`, 'utf16le');
    for (const body of [FILE, `\uFEFF${FILE}`, wide, Buffer.from(wide).swap16()])
      expect(await upload(run, body)).toMatchObject({ status: 200, body: { counts } });
    expect(await resultsOf(run, 'name status durationMs message')).toEqual([
      { name: 'a › twice', status: 'PASSED', durationMs: 1_024_120, message: null },
      { name: 'a › twice', status: 'FAILED', durationMs: 160, message: 'No\nNo <way>' },
      { name: 'flaky', status: 'PASSED', durationMs: null, message: null },
      { name: 'off', status: 'SKIPPED', durationMs: null, message: null },
    ]);
    expect(
      await refused(w.runner, 'finishExecution', { id: run.id, status: 'SUCCESS' }),
    ).toMatchObject(CONFLICT);
    await finish(w.runner, run, 'FAILURE');
    expect((await upload(run, FILE)).status).toBe(409);
    for (const [name, { id }] of [
      ['deletePlan', w.plan],
      ['deleteGatekeeper', w.gatekeeper],
      ['deletePipeline', w.pipeline],
    ])
      await ask(w.owner, name, { id });
    expect(await app.query('SELECT seq FROM results WHERE executionId = ?', run.id)).toEqual([]);
  });

  test('come only from the claimer, and from a whole file', async () => {
    const run = await running();
    for (const [body, line] of [
      ['<testsuite>\n<testcase name="a"/>\n</broken>', 3],
      ['<!DOCTYPE a [<!ENTITY x "y">]>\n<testsuite><testcase name="&x;"/></testsuite>', 2],
      ['<testsuite><testcase name="a"/>', 1],
      ['<html/>', 1],
      ['', 1],
    ])
      expect(await upload(run, body)).toMatchObject({
        status: 400,
        body: { errors: [{ extensions: { line } }] },
      });
    const answers = [
      await call(`${app.url}/executions/${run.id}/junit`, { body: FILE }),
      await upload(run, FILE, '', w.outsider),
      await upload(run, FILE, '?caseId=other'),
      await upload(run, FILE, '', w.lead),
    ];
    expect(answers.map(({ status }) => status)).toEqual([401, 403, 404, 409]);
    const headers = {
      authorization: `Bearer ${w.runner.token}`,
      'content-length': 50 * 2 ** 20 + 1,
    };
    const oversized = request(`${app.url}/executions/${run.id}/junit`, { method: 'POST', headers });
    oversized.flushHeaders();
    expect((await once(oversized, 'response'))[0].statusCode).toBe(413);
    oversized.on('error', () => undefined).destroy();
    expect(await resultsOf(run)).toEqual([]);
  });

  test('reach the gate and the mail, and name a case only to those who may list it', async () => {
    await activate(w.admin, w.receiver);
    const url = await gateOf(w.lead, { inputNames: ['commit'] });
    const { body } = await call(url, { body: '{"inputs":{"commit":"4f2a"}}' });
    const run = await claim(true);
    const message = `start${'.'.repeat(20_000)}end`;
    const results = [{ caseId: w.testCase.id, name: 'Pays', status: 'FAILED', message }];
    for (let times = 0; times < 2; times++)
      await ask(w.runner, 'reportResults', { id: run.id, results });
    await finish(w.runner, run, 'FAILURE');
    expect((await call(body.statusUrl, { method: 'GET' })).body.counts).toEqual({
      passed: 0,
      failed: 1,
      skipped: 0,
    });
    const { text } = (await app.mail()).find(({ to }) => to === 'results@example.com');
    for (const part of ['commit: "4f2a"', `Failed: Pays (${w.testCase.key}`, `/runs/${run.id}`])
      expect(text).toContain(part);

    await giveMatrix(app, w.tenant, { CASE_LIST: ['OWNER'], CASE_READ: ['OWNER'] });
    const fields = 'caseId case { key } message';
    const shortened = expect.stringMatching(/^start\.+…\.+end$/);
    expect(await resultsOf(run, fields)).toEqual([
      { caseId: null, case: null, message: shortened },
    ]);
    expect(await resultsOf(run, fields, w.owner)).toMatchObject([{ caseId: w.testCase.id }]);
  });
});

describe('the runner', () => {
  const lastRun = async () =>
    (await read(w.lead, 'pipeline', w.pipeline, 'lastExecution { id status }')).lastExecution;

  test('uploads only the files that the command wrote, and a failed test closes the gate', async () => {
    writeFileSync(
      path.join(folder, 'stale.xml'),
      '<testsuite><testcase name="stale"/></testsuite>',
    );
    const gate = startHere(['gate'], { env: { GATEKEEPER_URL: await gateOf(w.lead) } });
    await until(() => gate.output.stdout.includes('QUEUED'));
    const file = [
      path.join(folder, 'new.xml'),
      '<testsuite><testcase name="new"><error/></testcase></testsuite>',
    ];
    const flags = ['--drain', '--junit', path.join(folder, '*.xml')];
    await startRunner(`fs.writeFileSync(...${JSON.stringify(file)})`, flags).ended;
    expect(await resultsOf(await lastRun())).toEqual([{ name: 'new', status: 'FAILED' }]);
    expect(await gate.ended).toMatchObject({ code: 1, stdout: expect.stringContaining('FAILURE') });

    await trigger(w.owner, w.pipeline);
    await startRunner('', flags).ended;
    expect(await lastRun()).toMatchObject({ status: 'ERROR' });
  });

  test('waits for a server that is away, and ends its run when it is stopped', async () => {
    const url = await using(startTwin(app), (twin) => twin.url);
    await trigger(w.owner, w.pipeline);
    const runner = startRunner('console.log("started"); setInterval(() => {}, 1000)', [], {
      PERMATRIX_URL: url,
    });
    await until(() => runner.output.stderr.includes('Trying again'));
    await using(startTwin(app, { env: { PORT: new URL(url).port } }), async () => {
      await until(() => runner.output.stdout.includes('started'));
      runner.stop();
      expect((await runner.ended).code).toBe(0);
    });
    expect(await lastRun()).toMatchObject({ status: 'ERROR' });
  });
});
