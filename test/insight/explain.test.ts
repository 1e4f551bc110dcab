import fc from 'fast-check';
import { badInput, call, callEach, forbidden, idsOf, refusal } from '../access/support/calls';
import { columnsHeld, modelOf, ROWS, withOpen } from '../access/support/model';
import {
  anyMatrix,
  anyTenant,
  seeded,
  seedRandomTenant,
  subjectsOf,
} from '../access/support/random-tenant';
import { useApp } from '../access/support/shared-app';
import { refusalsOf } from './rehearsal';

const app = useApp();

const questionsOn = (world, row) =>
  subjectsOf(world, row).map(({ object, workspace }) => ({
    permission: row.permission,
    id: row.toward === 'Tenant' ? undefined : object.id,
    workspaceId: workspace?.id,
  }));

describe('under random matrices', () => {
  async function checkExplain(matrix, world, row, person, refusals) {
    const { admits, grantedBy } = modelOf(matrix, world.tenant);
    if (!admits(person)) return expect(refusals).not.toContain(undefined);
    const fields = 'allowed held grantedBy reason';
    const answers = await callEach(person, 'explain', questionsOn(world, row), fields);
    expect(answers.map(({ value }) => value)).toEqual(
      subjectsOf(world, row).map(({ object, workspace }, index) => ({
        allowed: !refusals[index],
        held: columnsHeld(person, row.toward, object, workspace),
        grantedBy: grantedBy(person, row, object, workspace),
        reason: refusals[index]?.message ?? expect.stringContaining(row.label),
      })),
    );
  }

  async function checkWhoCan(matrix, world, row, refusals) {
    const auditRows = ['USER_LIST', 'USER_LIST_ALL_STATUS'];
    app.services.matrix = withOpen(
      matrix,
      auditRows.filter((permission) => permission !== row.permission),
    );
    const { allows } = modelOf(app.services.matrix, world.tenant);
    const auditor = world.User.find((user) => allows(user, 'User.list_all_status', world.tenant));
    if (!auditor) return;
    const questions = questionsOn(world, row);
    const answers = await callEach(auditor, 'whoCan', questions, 'totalCount nodes { id }');
    answers.forEach(({ value }, subject) => {
      const expected = world.User.filter(
        (user, index) => !refusals[index][subject] && allows(auditor, 'User.list', user),
      );
      expect([idsOf(value.nodes), value.totalCount]).toEqual([idsOf(expected), expected.length]);
    });

    const aboutEach = world.User.map(({ id }) => ({ ...questions[0], userId: id }));
    const explained = await callEach(auditor, 'explain', aboutEach, 'allowed');
    expect(explained.map(({ value }) => value.allowed)).toEqual(refusals.map(([first]) => !first));
  }

  const runLast = ROWS.toSorted((a, b) => Number(a.action === 'run') - Number(b.action === 'run'));
  test.each(runLast.map((row, seed) => [row.label, row, seed]))(
    'explain, whoCan and the refusal agree with what the server enforces for %s',
    (_label, row, seed) =>
      fc.assert(
        fc.asyncProperty(anyTenant, anyMatrix, async (shape, matrix) => {
          const world = await seedRandomTenant(app, shape);
          const refusals = await refusalsOf(app, matrix, world, row);
          for (const [index, person] of world.User.entries())
            await checkExplain(matrix, world, row, person, refusals[index]);
          await checkWhoCan(matrix, world, row, refusals);
        }),
        seeded(seed, 1),
      ),
  );
});

describe('the reason', () => {
  const reasonFor = async (person, question) =>
    (await call(person, 'explain', question, 'reason')).reason;

  test('says who is allowed and what the caller is, and so does the refusal', async () => {
    const { member, pipeline } = await app.world();
    const { id } = pipeline;
    const sentence =
      'Pipeline.edit is allowed for the owner and workspace admins; you are a member of Y2K.';
    expect(await reasonFor(member, { permission: 'PIPELINE_EDIT', id })).toBe(sentence);
    expect((await refusal(member, 'updatePipeline', { id, input: {} })).message).toBe(sentence);
  });

  test('names no workspace that the caller could not have read there', async () => {
    const { admin, member, outsider, pipeline, workspace } = await app.world();
    const { id } = pipeline;
    const told = [
      await reasonFor(outsider, { permission: 'PIPELINE_READ', id }),
      await reasonFor(outsider, { permission: 'PLAN_CREATE', workspaceId: workspace.id }),
      await reasonFor(admin, { permission: 'PIPELINE_READ', id, userId: member.id }),
      (await refusal(outsider, 'pipeline', { id })).message,
      (await refusal(outsider, 'workspace', { id: workspace.id })).message,
    ];
    for (const sentence of told) expect(sentence).toMatch(/^(?!.*Y2K).* that workspace\.$/);
  });

  test('says what is owned, and why an admin is none toward themself', async () => {
    const { admin } = await app.world();
    expect(await reasonFor(admin, { permission: 'WORKSPACE_CREATE' })).toContain(
      "you are the tenant's owner",
    );
    expect((await refusal(admin, 'disableUser', { id: admin.id })).message).toBe(
      'User.disable is allowed for global admins; you are that user, and no role counts toward oneself.',
    );
  });

  test('says when the person is not active', async () => {
    const { admin, member } = await app.world();
    await call(admin, 'suspendUser', { id: member.id });
    expect(await reasonFor(admin, { permission: 'CASE_CREATE', userId: member.id })).toMatch(
      /they are not active/,
    );
  });
});

test('asking about others needs User.list_all_status', async () => {
  const { lead, member } = await app.world();
  const permission = 'CASE_CREATE';
  const denied = forbidden('USER_LIST_ALL_STATUS');
  expect(await refusal(lead, 'explain', { permission, userId: member.id })).toMatchObject(denied);
  expect(await refusal(lead, 'whoCan', { permission })).toMatchObject(denied);
  expect(await call(lead, 'explain', { permission, userId: lead.id }, 'allowed')).toEqual({
    allowed: true,
  });
});

test.each(['explain', 'whoCan'])('%s names the argument that a row needs', async (name) => {
  const { admin, member } = await app.world();
  const questions = [
    { permission: 'PIPELINE_EDIT' },
    { permission: 'PIPELINE_CREATE' },
    { permission: 'USER_GRANT_WORKSPACE_ACCESS', id: member.id },
  ];
  expect(await callEach(admin, name, questions)).toMatchObject(
    ['id', 'workspaceId', 'workspaceId'].map((argument) => ({ error: badInput(argument) })),
  );
});

test('whoCan is paged', async () => {
  const { admin, lead, owner, member, pipeline } = await app.world();
  const question = { permission: 'PIPELINE_READ', id: pipeline.id, first: 2 };
  const fields = 'nodes { id } pageInfo { endCursor }';
  const first = await call(admin, 'whoCan', question, fields);
  const rest = await call(
    admin,
    'whoCan',
    { ...question, after: first.pageInfo.endCursor },
    fields,
  );
  expect([idsOf(first.nodes), idsOf(rest.nodes)]).toEqual([[lead.id, owner.id], [member.id]]);
});
