import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { call } from '../access/support/calls';
import { useApp } from '../access/support/shared-app';
import { shippedText } from '../matrix/support';
import { permatrix } from '../support/processes';
import { give, totalOf } from './support';

const app = useApp();
const reason = 'Sample';

const matrix = (...args) => permatrix(['matrix', ...args], { env: app.database.env });
const saved = (name, text) => {
  const file = path.join(app.database.folder, name);
  writeFileSync(file, text);
  return file;
};
/** The shipped file with one more column. */
const withColumn = (heading, cellOf) =>
  shippedText.replace(
    /^.+$/gm,
    (line) => `${line},${line.startsWith('resource') ? heading : cellOf(line)}`,
  );
const allowing = (pattern) => (line) => (pattern.test(line) ? 'allow' : 'deny');

test('apply makes roles, show gives them back, and neither a reset nor a file without them removes one', async () => {
  const { tenant, admin, lead, outsider, workspace } = await app.world();
  const change = (...args) => matrix(...args, '--tenant', tenant.slug, '--reason', reason, '--yes');
  const shown = async (format) =>
    (await matrix('show', '--tenant', tenant.slug, '-f', format)).stdout;
  const file = saved(
    'a.csv',
    withColumn('Release Manager (Workspace)', (line) =>
      line.startsWith('Case') ? '' : allowing(/^Pipeline,list/)(line),
    ),
  );
  expect(await change('apply', file)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('The role release_manager (workspace) is new.'),
  });
  const [role] = (await call(admin, 'roles', {}, 'nodes { id name scope permissions }')).nodes;
  expect(role).toMatchObject({
    name: 'Release manager',
    scope: 'WORKSPACE',
    permissions: ['PIPELINE_LIST'],
  });
  await give(lead, role, outsider, workspace);
  for (const format of ['csv', 'markdown'])
    expect(await matrix('diff', file, saved('shown.txt', await shown(format)))).toMatchObject({
      code: 0,
    });

  const withRole = await shown('csv');
  await change(
    'apply',
    saved('b.csv', shippedText.replace('Case,delete,deny', 'Case,delete,allow')),
  );
  expect(await totalOf(outsider, 'pipelines')).toBe(1);
  await change('reset');
  expect(await shown('csv')).toBe(withRole);
  app.allowOnly({ CASE_LIST: [] });
  expect([await totalOf(outsider, 'pipelines'), await totalOf(outsider, 'cases')]).toEqual([1, 0]);

  await change(
    'apply',
    saved(
      'c.csv',
      withColumn('release_manager (workspace)', () => 'deny'),
    ),
  );
  expect(await totalOf(outsider, 'pipelines')).toBe(0);
  await change('revert', '--to', '1');
  expect(await shown('csv')).toBe(withRole);
  expect(
    await change(
      'apply',
      saved(
        'd.csv',
        withColumn('release_manager (tenant)', () => 'deny'),
      ),
    ),
  ).toMatchObject({
    ...{ code: 2, stderr: expect.stringContaining('cannot become release_manager (tenant)') },
  });
});

test('a column is a role only if its heading and its cells say so', async () => {
  const check = (heading, cellOf) => matrix('check', saved('e.csv', withColumn(heading, cellOf)));
  expect(await check('notes (tenant)', () => 'a remark')).toMatchObject({
    code: 0,
    stdout: expect.not.stringContaining('notes'),
  });
  for (const [heading, message] of [
    ['auditor', 'holds yes and no'],
    ['owner (tenant)', 'repeats column'],
    ['helper (workspace)', 'Case.list under helper must be deny or empty'],
  ])
    expect(await check(heading, () => 'allow')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    });
  const file = saved(
    'f.csv',
    withColumn('auditor (tenant)', () => 'deny'),
  );
  expect(
    await permatrix(['migrate'], { env: { ...app.database.env, MATRIX_FILE: file } }),
  ).toMatchObject({
    stderr: expect.stringContaining('only a tenant can have'),
  });
});

test('the findings say how a role is got around, and how one is come by', async () => {
  const check = async (heading, pattern) =>
    (await matrix('check', saved('g.csv', withColumn(heading, allowing(pattern))))).stdout;
  expect(await check('guest (tenant)', /^(Tenant,access|User,add)/)).toMatch(
    /A holder of the role guest is denied Case.list, .*\n +- Invite a second account/,
  );
  expect(await check('guest (tenant)', /^Case,list/)).toContain(
    'A holder of the role guest is denied Tenant.access',
  );
  expect(await check('manager (workspace)', /^Pipeline,edit/)).toMatch(
    /give that account the role manager \(User.assign_workspace_admin\)/,
  );
});

test('a file has User.certify exactly when it differs from User.list_all_status', async () => {
  const shown = async (text) => (await matrix('show', saved('h.csv', text), '-f', 'csv')).stdout;
  expect(await shown(`${shippedText}User,certify,deny,allow,deny,deny,deny\n`)).toBe(shippedText);
  expect(await shown(`${shippedText}User,certify,deny,deny,deny,deny,deny\n`)).toContain(
    'User,certify,deny,deny',
  );
  const auditing = withColumn('auditor (tenant)', allowing(/^User,list_all/));
  expect(await shown(auditing)).toBe(auditing);
  expect((await matrix('show', saved('i.csv', auditing), '-f', 'markdown')).stdout).toContain(
    '`certify` | ❌ | ✅ | ❌ | ❌ | ❌ | ❌ |',
  );
});
