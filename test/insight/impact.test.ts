import { writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { Context, internalRequest } from '../../src/access';
import { namedImpact } from '../../src/features/matrix-changes/terminal-text';
import { matrixToCsv } from '../support/our-model';
import { call } from '../access/support/calls';
import { cellsOf, modelOf, ROWS, V26 } from '../access/support/model';
import {
  anyMatrix,
  anyTenant,
  seeded,
  seedRandomTenant,
  subjectsOf,
} from '../access/support/random-tenant';
import { useApp } from '../access/support/shared-app';
import { permatrix } from '../support/processes';
import { runs } from '../support/random';
import { refusalsOf } from './rehearsal';

describe('between two random matrices', () => {
  const app = useApp();

  const impactIn = ({ tenant }, before, after) =>
    Context.reading({ services: app.services, request: internalRequest() }, tenant.id).then(
      (context) => namedImpact(context, before, after),
    );

  const USED_WITH = {
    'Workspace.grant_access': 'User.grant_workspace_access',
    'User.grant_workspace_access': 'Workspace.grant_access',
    'Workspace.revoke_access': 'User.revoke_workspace_access',
    'User.revoke_workspace_access': 'Workspace.revoke_access',
    'Workspace.assign_owner': 'User.list',
  };

  /** Whether the other row that its mutation needs allows too. Leaving needs no other. */
  function isOfUse(world, matrix, person, row, subject) {
    const isLeaving = (label, { object }) =>
      label === 'User.revoke_workspace_access' && object.id === person.id;
    const other = ROWS.find(({ label }) => label === USED_WITH[row.label]);
    if (!other || isLeaving(row.label, subject)) return true;
    const workspaceIdOf = ({ object, workspace }) => (workspace ?? object).id;
    return subjectsOf(world, other).some(
      (each) =>
        (other.label === 'User.list' || workspaceIdOf(each) === workspaceIdOf(subject)) &&
        !isLeaving(other.label, each) &&
        modelOf(matrix, world.tenant).allows(person, other.label, each.object, each.workspace),
    );
  }

  /** `was` and `will` say, for each person and subject, whether the row is allowed. */
  function expectedImpact(world, row, after, was, will) {
    const { permission, label } = row;
    const subjects = subjectsOf(world, row);
    const changed = (from, to) => {
      const people = world.User.filter((user, person) =>
        to[person].some(
          (isAllowed, subject) =>
            isAllowed &&
            !from[person][subject] &&
            (to === was || isOfUse(world, after, user, row, subjects[subject])),
        ),
      );
      return { count: people.length, names: people.slice(0, 5).map(({ name }) => name) };
    };
    const [gain, lose] = [changed(was, will), changed(will, was)];
    return gain.count + lose.count > 0 ? [{ permission, label, gain, lose }] : [];
  }

  test('the impact is on those whom the server then treats differently', () =>
    fc.assert(
      fc.asyncProperty(
        ...[anyTenant, anyMatrix, anyMatrix],
        fc.subarray(ROWS, { minLength: 2, maxLength: 2 }),
        async (shape, before, after, rows) => {
          const world = await seedRandomTenant(app, shape);
          const impact = await impactIn(world, before, after);
          for (const row of rows) {
            const enforced = async (matrix) =>
              (await refusalsOf(app, matrix, world, row)).map((all) => all.map((no) => !no));
            expect(impact.filter(({ label }) => label === row.label)).toEqual(
              expectedImpact(world, row, after, await enforced(before), await enforced(after)),
            );
          }
        },
      ),
      seeded(1, runs(2, 8)),
    ));

  test("the impact of every row is the model's", () =>
    fc.assert(
      fc.asyncProperty(anyTenant, anyMatrix, anyMatrix, async (shape, before, after) => {
        const world = await seedRandomTenant(app, shape);
        const expected = ROWS.flatMap((row) => {
          const [was, will] = [before, after].map((matrix) => {
            const { allows } = modelOf(matrix, world.tenant);
            return world.User.map((person) =>
              subjectsOf(world, row).map(({ object, workspace }) =>
                allows(person, row.label, object, workspace),
              ),
            );
          });
          return expectedImpact(world, row, after, was, will);
        });
        expect(await impactIn(world, before, after)).toEqual(expected);
      }),
      seeded(2, runs(10, 30)),
    ));
});

describe('matrix diff --impact', () => {
  const app = useApp();

  function diff(flags, env = app.database.env) {
    const changed = { ...V26, PIPELINE_EDIT: cellsOf(['OWNER', 'WORKSPACE_MEMBER']) };
    const files = Object.entries({ old: V26, new: changed }).map(([name, matrix]) => {
      const file = path.join(app.database.folder, `${name}.csv`);
      writeFileSync(file, matrixToCsv(matrix));
      return file;
    });
    return permatrix(['matrix', 'diff', ...files, '--impact', ...flags], { env });
  }

  test('names the active people of each tenant who gain and lose', async () => {
    const [busy, empty] = [await app.world(), await app.addTenant()];
    const away = await busy.tenant.addUser('away');
    await call(busy.admin, 'assignWorkspaceAdmin', {
      workspaceId: busy.workspace.id,
      userId: away.id,
    });
    await call(busy.admin, 'suspendUser', { id: away.id });

    const [text, json] = [await diff([]), await diff(['--json'])];

    expect([text.code, json.code]).toEqual([1, 1]);
    expect(text.stdout).toContain(
      `Tenant ${busy.tenant.slug}\n  Pipeline.edit: gained by 1 (member)\n  Pipeline.edit: lost by 1 (lead)\n` +
        '  Pipeline.run: gained by 1 (member)\n  Pipeline.run: lost by 1 (lead)\n',
    );
    expect(JSON.parse(json.stdout).impact).toMatchObject([
      {
        tenant: busy.tenant.slug,
        rows: ['PIPELINE_EDIT', 'PIPELINE_RUN'].map((permission) => ({
          permission,
          gain: { count: 1 },
          lose: { names: ['lead'] },
        })),
      },
      { tenant: empty.slug, rows: [] },
    ]);
  });

  test('exits with 2, not "different", when there is no database', async () => {
    const missing = path.join(app.database.folder, 'missing.sqlite');
    expect(await diff([], { DATABASE_URL: `sqlite:${missing}` })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('DATABASE_URL'),
    });
  });
});
