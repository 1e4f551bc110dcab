import { call, forbidden, refusal } from '../access/support/calls';
import { rowsOfTenant } from '../access/support/seed';
import { useApp } from '../access/support/shared-app';
import { changeCells, changesOf } from '../support/matrices';
import { editableWorld, MEMBERS_EDIT } from './support';

const app = useApp();

const PEOPLE = '{ count users { name } }';
const IMPACT = `impact { permission gain ${PEOPLE} lose ${PEOPLE} }`;
const FINDINGS = 'findings { kind permissions message ways isNew }';
const NOBODY = { count: 0, users: [] };

const preview = (person, cells, selection) =>
  call(person, 'previewMatrix', { changes: changesOf(cells) }, selection);
const newFindings = async (person, cells) =>
  (await preview(person, cells, FINDINGS)).findings.filter(({ isNew }) => isNew);

test('a preview tells the cells, the digest and who gains and loses, and stores nothing', async () => {
  const { admin, tenant } = await editableWorld(app);
  const cells = { PIPELINE_EDIT: { WORKSPACE_ADMIN: false, WORKSPACE_MEMBER: true } };
  const before = await rowsOfTenant(app, tenant);
  const answer = await preview(
    admin,
    cells,
    `digest conflict cells { permission column allowed } ${IMPACT}`,
  );
  expect(await rowsOfTenant(app, tenant)).toBe(before);

  const one = (name) => ({ count: 1, users: [{ name }] });
  expect(answer).toEqual({
    ...(await changeCells(admin, cells)),
    conflict: null,
    cells: changesOf(cells),
    impact: ['PIPELINE_EDIT', 'PIPELINE_RUN'].map((permission) => ({
      permission,
      gain: one('member'),
      lose: one('lead'),
    })),
  });
});

test('a finding is new if the change opens it, and not if the change only narrows it', async () => {
  const { admin } = await editableWorld(app);
  expect(await newFindings(admin, {})).toEqual([]);
  expect(await newFindings(admin, MEMBERS_EDIT)).toContainEqual(
    expect.objectContaining({
      kind: 'ESCALATION',
      permissions: ['PIPELINE_DELETE'],
      ways: ['Hand the pipeline to themself (Pipeline.edit).'],
    }),
  );
  expect(await newFindings(admin, { PLAN_LIST: { GLOBAL_ADMIN: true } })).toEqual([]);
  expect(await newFindings(admin, { CASE_DELETE: { GLOBAL_ADMIN: false } })).toMatchObject([
    { kind: 'LOCK_OUT', message: 'Nobody can use Case.delete.' },
  ]);
});

test('it counts the people whom the caller may not list, and names nothing of theirs', async () => {
  const world = await editableWorld(app);
  const { admin, lead, owner, member, outsider, pipeline, plan, workspace } = world;
  await changeCells(admin, { USER_LIST: { GLOBAL_ADMIN: false } });
  const cells = {
    // What the change would let the caller see must not show ahead of time.
    USER_LIST: { GLOBAL_ADMIN: true },
    PIPELINE_LIST: { GLOBAL_ADMIN: true, WORKSPACE_MEMBER: false },
  };
  const answer = await preview(admin, cells, `${IMPACT} ${FINDINGS}`);

  const self = { count: 1, users: [{ name: admin.name }] };
  expect(answer.impact).toEqual([
    { permission: 'PIPELINE_LIST', gain: self, lose: { count: 1, users: [] } },
    { permission: 'USER_LIST', gain: self, lose: NOBODY },
  ]);
  const hidden = [lead, owner, member, outsider, pipeline, plan, workspace].flatMap(
    ({ id, key, email }) => [id, key ?? email],
  );
  expect(hidden.filter((text) => JSON.stringify(answer).includes(text))).toEqual([]);
});

test('it takes User.list_all_status as well, which a change does not', async () => {
  const { admin } = await editableWorld(app);
  await changeCells(admin, { USER_LIST_ALL_STATUS: { GLOBAL_ADMIN: false } });
  const denial = await refusal(admin, 'previewMatrix', { changes: [] });
  expect(denial).toMatchObject(forbidden('USER_LIST_ALL_STATUS'));
  await changeCells(admin, { USER_LIST_ALL_STATUS: { GLOBAL_ADMIN: true } });
  expect(await preview(admin, {}, 'impact { permission }')).toEqual({ impact: [] });
});
