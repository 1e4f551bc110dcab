import { DAY } from '../../src/platform';
import { startApp } from '../support/app';
import { giveMatrix } from '../support/matrices';
import { buildWorld, createCase } from '../support/world';

let app, w;
beforeAll(async () => {
  app = await startApp();
  w = await buildWorld(app);
});
afterAll(() => app.close());

const namesIn = async (person, list: string) =>
  (await person.get(`{ ${list} { nodes { name } } }`)).nodes.map(({ name }) => name).sort();
const inDays = (days: number) => new Date(app.clock.now + days * DAY).toISOString();

describe('a mutation with an Idempotency-Key', () => {
  const send = (person, key: string, field: string, directive = '') =>
    person.send(`mutation ${directive} { made: ${field} }`, undefined, { 'idempotency-key': key });
  const create = (name: string) => `createCase(input: { name: "${name}" }) { id }`;

  test('is made once, even if its tries overlap, and once more for another key or user', async () => {
    await send(w.owner, 'a', create('Retried'), '@dryRun');
    const tries = await Promise.all([1, 2, 3].map(() => send(w.owner, 'a', create('Retried'))));
    expect(new Set(tries.map(({ data }) => data.made.id)).size).toBe(1);
    await send(w.owner, 'b', create('Retried'));
    await send(w.member, 'a', create('Retried'));
    expect(await namesIn(w.owner, 'cases(search: "Retried")')).toHaveLength(3);
  });

  test('is refused with other arguments, and gives no secret twice', async () => {
    const token = 'createApiToken(name: "Once") { token }';
    for (const [first, second] of [
      [create('First'), create('Second')],
      [token, token],
    ]) {
      expect((await send(w.owner, 'c', first)).errors).toBeUndefined();
      expect((await send(w.owner, 'c', second)).errors[0].extensions).toMatchObject({
        code: 'CONFLICT',
        reason: 'ALREADY_DONE',
      });
    }
    expect(await namesIn(w.owner, 'apiTokens')).toEqual(['Once']);
  });

  test('is not used up by a refusal, and is not answered past the guard', async () => {
    const { lead, member, workspace } = await buildWorld(app);
    const pipeline = (name: string) =>
      `createPipeline(input: { workspaceId: "${workspace.id}", name: "${name}", caseIds: [] }) { id }`;
    expect((await send(member, 'd', pipeline(''))).errors[0].extensions.field).toBe('name');
    expect((await send(member, 'd', pipeline('Mine'))).errors).toBeUndefined();
    await lead.get(
      `mutation { revokeWorkspaceAccess(workspaceId: "${workspace.id}", userId: "${member.id}") }`,
    );
    expect((await send(member, 'd', pipeline('Mine'))).errors[0].extensions.code).toBe('FORBIDDEN');
  });
});

test('words are found in any order, and in the details only of cases that the caller may read', async () => {
  const { tenant, owner, member } = await buildWorld(app);
  const description = `${'Filler. '.repeat(100)}Pays at the Café, 100%`;
  const { id } = await createCase(owner, { name: 'Refund order', description, labels: ['夜间'] });
  const found = (person, words: string) => namesIn(person, `cases(words: "${words}")`);
  expect(await found(member, 'cafe  夜间 REFUND')).toEqual(['Refund order']);
  expect(await found(member, 'cafe absent')).toEqual([]);
  expect(await found(member, '%')).toEqual(['Refund order']);

  await owner.get(`mutation { updateCase(id: "${id}", input: { labels: ["daily"] }) { id } }`);
  expect(await found(member, '夜间')).toEqual([]);
  expect(await found(member, 'daily cafe')).toEqual(['Refund order']);

  await giveMatrix(app, tenant, { CASE_READ: ['OWNER'] });
  expect(await found(member, 'order refund')).toEqual(['Refund order']);
  expect(await found(member, 'refund cafe')).toEqual([]);
  expect(await found(owner, 'refund cafe')).toEqual(['Refund order']);
  const tooMany = Array.from({ length: 21 }, (_, index) => index).join(' ');
  expect((await owner.error(`{ cases(words: "${tooMany}") { totalCount } }`)).field).toBe('words');
});

test('runs are listed by what started them', async () => {
  const { owner, gatekeeper, plan, pipeline } = w;
  await fetch(await owner.get(`mutation { issueGatekeeperUrl(id: "${gatekeeper.id}") }`), {
    method: 'POST',
  });
  await owner.get(`mutation { triggerPipeline(id: "${pipeline.id}") { id } }`);
  const origins = async (filter: string) =>
    (await owner.get(`{ executions(${filter}) { nodes { origin } } }`)).nodes;
  expect(await origins(`gatekeeperId: "${gatekeeper.id}", pipelineId: "${pipeline.id}"`)).toEqual([
    { origin: 'GATEKEEPER' },
  ]);
  expect(await origins(`planId: "${plan.id}"`)).toEqual([]);
});

test('the people on offer as owners are exactly those who would be accepted', async () => {
  const world = await buildWorld(app);
  const { admin, lead, owner, member, outsider, workspace, pipeline } = world;
  const ofWorkspace = `workspaceId: "${workspace.id}"`;
  await lead.get(
    `mutation { assignWorkspaceAdmin(${ofWorkspace}, userId: "${member.id}", expiresAt: "${inDays(1)}") { role } }`,
  );
  async function accepted(caller, field: (id: string) => string) {
    const names = [];
    for (const { id, name } of [admin, lead, owner, member, outsider])
      if (!(await caller.send(`mutation @dryRun { ${field(id)} { id } }`)).errors) names.push(name);
    return names.sort();
  }
  for (const caller of [admin, lead, member])
    expect(await namesIn(caller, `users(couldOwn: "${workspace.id}")`)).toEqual(
      await accepted(caller, (id) => `assignWorkspaceOwner(${ofWorkspace}, userId: "${id}")`),
    );
  expect(await namesIn(lead, `users(memberOf: "${workspace.id}")`)).toEqual(
    await accepted(
      lead,
      (id) => `updatePipeline(id: "${pipeline.id}", input: { ownerId: "${id}" })`,
    ),
  );
  for (const argument of ['memberOf', 'couldOwn'])
    expect(
      (await owner.error(`{ users(${argument}: "${workspace.id}") { totalCount } }`)).permission,
    ).toBe('WORKSPACE_READ');
});

test('the lifting role is the lowest that would do, whether or not the key exists', async () => {
  const ask = (person, permission: string, key = 'Y2K') =>
    person.get(
      `{ liftingRole(permissions: [${permission}], workspaceKey: "${key}") { role inAnyWorkspace } }`,
    );
  const inOne = (role: string) => ({ role, inAnyWorkspace: false });
  expect(await ask(w.outsider, 'PIPELINE_LIST')).toEqual(inOne('MEMBER'));
  expect(await ask(w.outsider, 'PIPELINE_LIST', 'NOT')).toEqual(inOne('MEMBER'));
  expect(await ask(w.member, 'PIPELINE_RUN')).toEqual(inOne('ADMIN'));
  expect(await ask(w.member, 'PIPELINE_LIST')).toBeNull();
  expect(await ask(w.member, 'CASE_DELETE')).toBeNull();
});

test('an invitation is unsent only for its inviter, until its mail has gone', async () => {
  await w.member.get('mutation { inviteUser(email: "waits@example.com") { id } }');
  const query = '{ unsentInvitations { status user { email } } }';
  expect(await w.member.get(query)).toEqual([
    { status: 'PENDING', user: { email: 'waits@example.com' } },
  ]);
  expect(await w.owner.get(query)).toEqual([]);
  await app.mail();
  expect(await w.member.get(query)).toEqual([]);
});

test('each row of the matrix says what `explain` must be told', async () => {
  const { rows } = await w.owner.get(
    '{ permissionMatrix { rows { permission objectType needsWorkspace } } }',
  );
  const objects = {
    ...{ Case: w.testCase, Pipeline: w.pipeline, Plan: w.plan, Gatekeeper: w.gatekeeper },
    ...{ User: w.member, NotificationReceiver: w.receiver },
  };
  for (const { permission, objectType, needsWorkspace } of rows) {
    const { errors } = await w.owner.send(
      `query ($id: ID, $in: ID) { explain(permission: ${permission}, id: $id, workspaceId: $in) { allowed } }`,
      { id: objectType && objects[objectType].id, in: needsWorkspace ? w.workspace.id : null },
    );
    expect([permission, errors]).toEqual([permission, undefined]);
  }
});
