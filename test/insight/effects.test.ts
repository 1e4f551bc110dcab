import { writeFileSync } from 'node:fs';
import path from 'node:path';
import {
  allMail,
  inDays,
  limitedToken,
  makeAdmin,
  makeMember,
  seat,
  useWorld,
} from '../over-time/support';
import {
  activate,
  call,
  claim,
  DAY,
  issueUrl,
  mutate,
  read,
  revoke,
  suspend,
  trigger,
  update,
} from '../runs/support';
import { startHere } from '../support/commands';
import { matrixToCsv } from '../support/our-model';
import { changeOf, giveMatrix } from '../support/matrices';
import { createGatekeeper } from '../support/world';

const w = useWorld({ MAX_ACCESS_REQUESTS: '2' });

const EFFECTS = 'effects { kind count ids message }';
const send = (person, field, directive = '') =>
  person.send(`mutation ${directive} { it: ${field} ${EFFECTS} }`);
const byKind = ({ data }) =>
  Object.fromEntries(data.effects.map(({ kind, count, ids }) => [kind, [count, ...ids]]));
const preview = async (person, field) => byKind(await send(person, field, '@dryRun'));
const disabling = ({ id }) => `disableUser(id: "${id}") { id }`;
const stoppedMail = async () =>
  (await allMail(w.app)).filter(({ subject }) => subject.includes('stopped working'));

describe('a dry run', () => {
  test('stores and sends nothing, answers null, and shows what the real call then does', async () => {
    const url = await issueUrl(w.owner, w.gatekeeper);
    await activate(w.admin, w.receiver);
    await trigger(w.owner, w.pipeline);
    await claim(w.owner, w.workspace);
    const before = await w.app.dump();

    const dry = await send(w.admin, disabling(w.owner), '@dryRun');
    expect([dry.errors, dry.data.it]).toEqual([undefined, null]);
    expect(byKind(dry)).toEqual({
      ROLE_TAKEN: [1, w.owner.id],
      OWNER_CHANGED: [3],
      OWNER_LOST: [2, w.testCase.id, w.receiver.id],
      GATEKEEPER_STOPPED: [1],
      RECEIVER_STOPPED: [1, w.receiver.id],
      RUN_ABANDONED: [1],
      CREDENTIAL_ENDED: [1, w.owner.id],
    });
    expect(JSON.stringify(dry.data)).not.toContain(w.gatekeeper.key);
    expect(await w.app.dump()).toEqual(before);
    expect(await allMail(w.app)).toEqual([]);

    const real = await send(w.admin, disabling(w.owner));
    expect(real.data).toEqual({ it: { id: w.owner.id }, effects: dry.data.effects });
    expect((await call(url)).status).toBe(404);
  });

  test('gives no URL or token', async () => {
    await issueUrl(w.owner, w.gatekeeper);
    for (const field of [
      `issueGatekeeperUrl(id: "${w.gatekeeper.id}")`,
      'createApiToken(name: "Sample") { token }',
    ])
      expect((await send(w.owner, field, '@dryRun')).data.it).toBeNull();
    expect(await preview(w.owner, `issueGatekeeperUrl(id: "${w.gatekeeper.id}")`)).toEqual({
      URL_REPLACED: [1, w.gatekeeper.id],
    });
  });

  test('is denied, logged and limited as the real call is', async () => {
    const denied = await send(w.member, disabling(w.owner), '@dryRun');
    expect(denied).toMatchObject({
      data: { effects: [] },
      errors: [{ extensions: { code: 'FORBIDDEN' } }],
    });
    const { nodes } = await w.admin.get('{ auditEvents(outcome: DENIED) { nodes { action } } }');
    expect(nodes).toEqual([{ action: 'disableUser' }]);

    const asking =
      'requestWorkspaceAccess(workspaceKey: "Y2K", role: MEMBER, reason: "Sample") { id }';
    const codes = [];
    for (let count = 0; count < 3; count++)
      codes.push((await send(w.outsider, asking, '@dryRun')).errors?.[0].extensions.code);
    expect(codes).toEqual([undefined, undefined, 'RATE_LIMITED']);
  });

  test('holds one mutation, however the second is hidden', async () => {
    const before = await w.app.dump();
    const [first, second] = [disabling(w.owner), disabling(w.member)];
    const { errors } = await w.admin.send(
      `mutation @dryRun { ${first} ...More } fragment More on Mutation { effects: ${second} }`,
    );
    expect(errors.map(({ extensions }) => extensions.code)).toEqual([
      'BAD_USER_INPUT',
      'BAD_USER_INPUT',
    ]);
    expect(await w.app.dump()).toEqual(before);
  });

  test.each([
    'login(tenant: "any", email: "any@example.com", password: "any") { token }',
    'requestPasswordReset(tenant: "any", email: "any@example.com")',
    'changePassword(currentPassword: "a guess", newPassword: "another sample password")',
    'finishSingleSignOn(code: "any") { token }',
    'confirmSecondFactor(code: "123456")',
  ])('is refused by %s', async (field) => {
    expect(await w.admin.error(`mutation @dryRun { ${field} }`)).toMatchObject({
      code: 'BAD_USER_INPUT',
      message: expect.stringContaining('no dry run'),
    });
  });

  test('of a change to the matrix finds what it stops, and leaves the matrix in force', async () => {
    await giveMatrix(w.app, w.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
    const cells = { PIPELINE_MANUAL_TRIGGER_EXECUTION: { OWNER: false, WORKSPACE_MEMBER: false } };
    const answer = await w.admin.send(
      `mutation ($changes: [CellChange!]!, $digest: String!, $reason: String!) @dryRun {
        changeMatrix(changes: $changes, expectedDigest: $digest, reason: $reason) { digest } ${EFFECTS} }`,
      await changeOf(w.admin, cells),
    );
    expect(byKind(answer)).toEqual({ PLAN_STOPPED: [1] });
    expect(await read(w.owner, 'plan', w.plan, 'blockedReason')).toEqual({ blockedReason: null });
  });
});

test('a command with --dry-run prints its effects, and changes nothing', async () => {
  const file = path.join(w.app.database.folder, 'no-triggers.csv');
  writeFileSync(
    file,
    matrixToCsv({ ...w.app.services.matrix, PIPELINE_MANUAL_TRIGGER_EXECUTION: 0 }),
  );
  const [before, { slug }] = [await w.app.dump(), w.tenant];
  const printed = async (...args) => {
    const { code, stdout, stderr } = await startHere([...args, '--dry-run'], {
      env: w.app.database.env,
    }).ended;
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('nothing was changed');
    return stdout;
  };
  expect(await printed('matrix', 'apply', file, '--tenant', slug, '--reason', 'Sample')).toContain(
    `1 plan stops running: ${w.plan.key}.`,
  );
  expect(
    await printed('tenant', 'recover', '--slug', slug, '--admin-email', w.member.email),
  ).toContain('1 role is given: member.');
  expect(await printed('scim', 'token', '--tenant', slug)).not.toContain('pmx_');
  await printed('tenant', 'delete', '--slug', slug);
  await printed(
    'tenant',
    'create',
    '--slug',
    'unmade',
    '--name',
    'Sample',
    '--admin-email',
    'a@example.com',
  );
  expect(await w.app.dump()).toEqual(before);
});

describe('effects', () => {
  test('name what the caller could list, and count nothing else unless they oversee the tenant', async () => {
    await issueUrl(w.owner, w.gatekeeper);
    await activate(w.admin, w.receiver);
    await giveMatrix(w.app, w.tenant, {
      NOTIFICATION_RECEIVER_LIST: ['OWNER'],
      NOTIFICATION_RECEIVER_READ: ['OWNER'],
      PIPELINE_READ: ['WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'],
    });
    const { data } = await send(w.lead, `revokeWorkspaceAccess(${seat(w.workspace, w.owner)})`);
    expect(data.effects.map(({ message }) => message)).toEqual([
      '1 role is taken away: owner.',
      `3 objects get another owner: ${w.pipeline.key}, ${w.plan.key} and ${w.gatekeeper.key}.`,
      `1 gatekeeper stops working: ${w.gatekeeper.key}.`,
    ]);
    expect(await read(w.owner, 'notificationReceiver', w.receiver, 'blockedReason')).toEqual({
      blockedReason: expect.stringContaining('may read none'),
    });
  });

  test('tell of no credential or invitation that the caller could not see', async () => {
    await giveMatrix(w.app, w.tenant, {
      USER_SUSPEND: ['WORKSPACE_ADMIN', 'GLOBAL_ADMIN'],
      USER_ADD: ['WORKSPACE_MEMBER'],
      USER_LIST_ALL_STATUS: ['GLOBAL_ADMIN'],
    });
    const invited = await mutate(w.member, 'inviteUser(email: "invited@example.com") { id }');
    const suspending = `suspendUser(id: "${w.member.id}") { id }`;
    expect(await preview(w.lead, suspending)).toEqual({});
    expect(await preview(w.admin, suspending)).toEqual({
      INVITATION_ENDED: [1, invited.id],
      CREDENTIAL_ENDED: [1, w.member.id],
    });
  });

  test("follow a token's limits", async () => {
    const token = await limitedToken(w.app, w.admin, { permissions: ['USER_DISABLE'] });
    expect(await preview(token, disabling(w.owner))).toEqual({});
  });

  test('of a public mutation are empty, since they would tell that an account exists', async () => {
    await mutate(w.admin, 'inviteUser(email: "invited@example.com") { id }');
    const asking = `requestPasswordReset(tenant: "${w.tenant.slug}", email: "invited@example.com")`;
    for (const sender of [w.app.anonymous, w.member])
      expect((await send(sender, asking)).data).toEqual({ it: true, effects: [] });
  });

  test('add up over the earlier fields, and no later one', async () => {
    const { data } = await w.lead.send(`mutation {
      none: ${EFFECTS}
      a: assignWorkspaceAdmin(${seat(w.workspace, w.member)}) { role }
      b: grantWorkspaceAccess(${seat(w.workspace, w.outsider)}) { role }
      ${EFFECTS}
      c: removeWorkspaceAdmin(${seat(w.workspace, w.member)}) { role } }`);
    expect([data.none, byKind({ data })]).toEqual([
      [],
      { ROLE_GIVEN: [2, w.member.id, w.outsider.id] },
    ]);
  });

  test('come of changes that touch no right, and of a token that ends', async () => {
    const token = await limitedToken(w.app, w.owner, { workspaceIds: [w.workspace.id] });
    await issueUrl(token, w.gatekeeper);
    expect(
      await preview(
        w.member,
        `updatePipeline(id: "${w.pipeline.id}", input: {name: "Other"}) { id }`,
      ),
    ).toEqual({});
    expect(
      await preview(w.owner, `updatePipeline(id: "${w.pipeline.id}", input: {caseIds: []}) { id }`),
    ).toEqual({ PLAN_STOPPED: [1, w.plan.id], GATEKEEPER_STOPPED: [1, w.gatekeeper.id] });
    expect(await preview(w.owner, `deleteNotificationReceiver(id: "${w.receiver.id}")`)).toEqual({
      RECEIVER_UNLINKED: [1, w.receiver.id],
    });
    expect(byKind(await send(token, 'logout'))).toEqual({
      GATEKEEPER_STOPPED: [1, w.gatekeeper.id],
    });
  });

  test('name the first 20', async () => {
    for (let count = 0; count < 19; count++)
      await createGatekeeper(w.owner, { workspaceId: w.workspace.id, pipelineIds: [] });
    const {
      OWNER_CHANGED: [count, ...ids],
    } = await preview(w.owner, `leaveWorkspace(workspaceId: "${w.workspace.id}")`);
    expect([count, ids.length]).toEqual([22, 20]);
  });
});

describe('when something stops working', () => {
  test("through another's change, each admin of its workspace gets one mail that says why", async () => {
    await issueUrl(w.owner, w.gatekeeper);
    await makeAdmin(w.lead, w.workspace, w.member);
    await suspend(w.admin, w.owner);
    const mails = await stoppedMail();
    expect(mails.map(({ to }) => to).sort()).toEqual([w.lead.email, w.member.email]);
    expect(mails[0].text).toContain(
      `The plan ${w.plan.key} has stopped working. Its owner is not active.`,
    );
    expect(mails[0].text).toContain(`The gatekeeper ${w.gatekeeper.key} has stopped working.`);
    expect(mails[0].text).toContain('issue a new one');
    expect(await stoppedMail()).toEqual([]);
  });

  test("through a role's end, its owner is told too", async () => {
    await makeAdmin(w.lead, w.workspace, w.outsider, inDays(w.app, 1));
    await issueUrl(w.outsider, w.gatekeeper);
    w.app.advance(DAY);
    const mails = await stoppedMail();
    expect(mails.map(({ to }) => to).sort()).toEqual([w.lead.email, w.owner.email]);
    expect(mails[0].subject).toBe(`The gatekeeper ${w.gatekeeper.key} has stopped working`);
  });

  test("nobody is told of its owner's own change, or of what works again", async () => {
    await update(w.owner, 'Plan', w.plan, { pipelineIds: [] });
    await activate(w.admin, w.receiver);
    await revoke(w, w.owner);
    await makeMember(w.lead, w.workspace, w.owner);
    expect(await stoppedMail()).toEqual([]);
  });
});

test('a preview of the matrix counts no gain that a second permission blocks, and pages its people', async () => {
  await giveMatrix(w.app, w.tenant, { TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] });
  const gainsOf = async (permissions, page = 'first: 1') => {
    const changes = permissions.map((permission) => ({
      permission,
      column: 'WORKSPACE_MEMBER',
      allowed: true,
    }));
    const { impact } = await w.admin.get(
      `query ($changes: [CellChange!]!) { previewMatrix(changes: $changes) { impact { gain { count
        people(${page}) { totalCount nodes { id } pageInfo { endCursor } } } } } }`,
      { changes },
    );
    return impact.map(({ gain }) => gain);
  };
  const both = ['WORKSPACE_REVOKE_ACCESS', 'USER_REVOKE_WORKSPACE_ACCESS'];
  for (const one of both) expect(await gainsOf([one])).toEqual([]);
  const [{ count, people }] = await gainsOf(both);
  expect([count, people.totalCount, people.nodes]).toEqual([2, 2, [{ id: w.owner.id }]]);
  const [next] = await gainsOf(both, `after: "${people.pageInfo.endCursor}"`);
  expect(next.people.nodes).toEqual([{ id: w.member.id }]);
});
