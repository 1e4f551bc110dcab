import fc from 'fast-check';
import { matrixFindingsOf } from '../../src/findings';
import { buildMatrix, COLUMNS } from '../support/our-model';
import { runs } from '../support/random';
import { anyMatrix, shippedWith } from './support';

const MEMBERS = ['WORKSPACE_ADMIN', 'WORKSPACE_MEMBER'];

const lockOuts = (changes) =>
  matrixFindingsOf(shippedWith(changes))
    .filter(({ kind }) => kind === 'lock-out')
    .map(({ message }) => message);

const waysTo = (who, permission, changes = {}, kind = 'escalation') =>
  matrixFindingsOf(shippedWith(changes))
    .filter((warning) => warning.kind === kind && warning.permissions.includes(permission))
    .filter(({ message }) => message.startsWith(who) && !message.includes('toward themself'))
    .flatMap(({ ways }) => ways);

test('a matrix that denies nothing has no warning', () => {
  expect(matrixFindingsOf(buildMatrix(() => true))).toEqual([]);
});

test('whoever may edit the matrix is named as a way around its denials', () => {
  const about = (changes) =>
    matrixFindingsOf(shippedWith(changes)).filter(({ message }) => message.includes('any row'));
  expect(about({})).toEqual([]);
  expect(about({ TENANT_EDIT_MATRIX: ['GLOBAL_ADMIN'] })).toMatchObject([
    { kind: 'escalation', permissions: ['TENANT_EDIT_MATRIX'] },
  ]);
});

describe('lock-outs', () => {
  test.each([
    [{}, []],
    [{ TENANT_ACCESS: [] }, ['Nobody has Tenant.access']],
    [{ TENANT_ACCESS: COLUMNS.slice(0, 4) }, ['Someone with no role is denied Tenant.access']],
    [{ TENANT_ACCESS: COLUMNS.slice(1) }, ["The tenant's owner is denied Tenant.access"]],
    [{ USER_ADD: [] }, ['Nobody can use User.add.']],
    [{ USER_SUSPEND: ['OWNER'] }, ['Nobody can use User.suspend on another user.']],
    [{ USER_EDIT: ['OWNER'], CASE_DELETE: ['OWNER'] }, []],
    [{ USER_ADD: ['WORKSPACE_MEMBER'] }, ["A new tenant's first admin cannot use User.add"]],
    [{ USER_ADD: ['WORKSPACE_ADMIN'] }, []],
    [{ WORKSPACE_CREATE: MEMBERS }, ['Workspace.create takes a role in a workspace']],
    [
      { WORKSPACE_GRANT_ACCESS: ['OWNER'], USER_GRANT_WORKSPACE_ACCESS: ['WORKSPACE_MEMBER'] },
      ['To grant access takes both'],
    ],
  ])('%j', (changes, expected) => {
    expect(lockOuts(changes)).toEqual(expected.map((text) => expect.stringContaining(text)));
  });
});

describe('a global admin and the pipelines', () => {
  const ways = (changes) => waysTo('A global admin', 'PIPELINE_READ', changes);

  test('a second account lets them in', () => {
    expect(ways({})[0]).toBe(
      'Invite a second account of their own (User.add), then make that account an admin of the ' +
        'workspace (User.assign_workspace_admin).',
    );
  });

  test('without a second account they cannot take a workspace over', () => {
    expect(ways({ USER_ADD: [] })).toEqual([]);
  });

  test('handing over a workspace is no way without the right to make admins', () => {
    expect(ways({ USER_ASSIGN_WORKSPACE_ADMIN: ['WORKSPACE_ADMIN'] })).toEqual([]);
  });

  test('toward themself, the owner column decides', () => {
    expect(ways({ USER_ADD: [], USER_ASSIGN_WORKSPACE_ADMIN: ['OWNER'] })).toContain(
      'Make themself an admin of the workspace (User.assign_workspace_admin).',
    );
  });

  test('a workspace of their own can give them the right to invite', () => {
    expect(ways({ USER_ADD: ['WORKSPACE_ADMIN'] })[0]).toMatch(
      /^Create a workspace .*, then invite a second account/,
    );
  });

  test('granting access is a way only with both of its rows', () => {
    const half = { USER_ASSIGN_WORKSPACE_ADMIN: [], WORKSPACE_GRANT_ACCESS: ['GLOBAL_ADMIN'] };
    expect(ways(half)).toEqual([]);
    expect(ways({ ...half, USER_GRANT_WORKSPACE_ACCESS: ['GLOBAL_ADMIN'] })).toEqual([
      expect.stringContaining('then admit that account to the workspace'),
    ]);
  });

  test('an account without Tenant.access is of no use', () => {
    expect(ways({ TENANT_ACCESS: ['OWNER'] })).toEqual([]);
  });
});

describe('becoming the owner', () => {
  const editable = { PIPELINE_EDIT: MEMBERS };

  test('whoever may edit can hand the object to themself', () => {
    expect(waysTo('A workspace member', 'PIPELINE_DELETE', editable)).toEqual([
      'Hand the pipeline to themself (Pipeline.edit).',
    ]);
  });

  test('the new owner must be one whom they may list', () => {
    expect(waysTo('A workspace member', 'PIPELINE_DELETE', { ...editable, USER_LIST: [] })).toEqual(
      [],
    );
  });

  test('the new owner must belong to the workspace', () => {
    const changes = { PIPELINE_EDIT: ['GLOBAL_ADMIN'], USER_ADD: [] };
    expect(waysTo('A global admin', 'PIPELINE_DELETE', changes)).toEqual([]);
  });

  test('a successor gets cases, but not receivers', () => {
    const changes = { USER_DISABLE: ['WORKSPACE_ADMIN'] };
    expect(waysTo('A workspace admin', 'CASE_EDIT', changes)).toEqual([
      "Disable the case's owner with themself as successor (User.disable).",
    ]);
    expect(waysTo('A workspace admin', 'NOTIFICATION_RECEIVER_READ', changes)).toEqual([]);
  });

  test("a workspace's owner inherits from whoever is removed", () => {
    expect(
      waysTo('A workspace admin', 'PLAN_DELETE', { PLAN_DELETE: ['OWNER'], PLAN_EDIT: [] }),
    ).toEqual([
      expect.stringMatching(/^Hand the workspace to themself .* remove the plan's owner/),
    ]);
  });

  test('whoever may edit the tenant can take it', () => {
    const changes = { TENANT_EDIT: MEMBERS, TENANT_DELETE: ['OWNER'] };
    expect(waysTo('A workspace member', 'TENANT_DELETE', changes)).toEqual([
      'Hand the tenant to themself (Tenant.edit).',
    ]);
  });
});

test('a role in one workspace can open another', () => {
  const changes = { USER_ASSIGN_GLOBAL_ADMIN: ['WORKSPACE_ADMIN'] };
  expect(waysTo('An admin of another workspace', 'PIPELINE_READ', changes)[0]).toMatch(
    /a global admin .* have that account make their first account an admin of the workspace/,
  );
  expect(waysTo('Someone with no role', 'PIPELINE_READ', changes)).toEqual([]);
});

test('a right of people with no role can be had by leaving', () => {
  const changes = { CASE_DELETE: ['NO_WORKSPACE_ROLE'], USER_ADD: [] };
  expect(waysTo('A workspace member', 'CASE_DELETE', changes)).toEqual([
    'Leave the workspace (User.revoke_workspace_access).',
  ]);
});

test('editing a plan or gatekeeper is no way around the right to trigger', () => {
  const changes = { PIPELINE_MANUAL_TRIGGER_EXECUTION: ['WORKSPACE_MEMBER'] };
  expect(
    waysTo('A workspace admin', 'PIPELINE_MANUAL_TRIGGER_EXECUTION', changes, 'side-effect'),
  ).toEqual([]);
});

test('under any matrix, a way around leads only to a row that some column has', () => {
  const property = fc.property(anyMatrix, (matrix) => {
    const gained = matrixFindingsOf(matrix)
      .filter(({ kind }) => kind === 'escalation')
      .flatMap(({ permissions }) => permissions);
    const cells = { ...matrix, PIPELINE_RUN: matrix.PIPELINE_RUN | matrix.PIPELINE_EDIT };
    expect(gained.filter((permission) => cells[permission] === 0)).toEqual([]);
  });
  fc.assert(property, { seed: 4, numRuns: runs(4, 10) });
});
