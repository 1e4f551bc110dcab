import fc from 'fast-check';
import { COLUMNS, ROWS } from '../access/support/model';
import { mayHave } from './own-roles';
import { HOUR, NEVER } from './rights';
import { FACTOR_RULES } from './sign-ins';

const index = fc.noBias(fc.nat(10_000));
const choice = fc.record({ actor: index, user: index, heir: index, object: index, other: index });

// Most choices are refused, so half of the steps take the best of several.
export const stepOf = (names) =>
  fc.record({
    name: fc.noBias(fc.constantFrom(...names)),
    spares: fc.array(fc.noBias(fc.constantFrom(...names)), { minLength: 3, maxLength: 3 }),
    server: fc.noBias(fc.nat(1)),
    choices: fc.oneof(fc.tuple(choice), fc.array(choice, { minLength: 20, maxLength: 20 })),
  });

/** The rows that the model's operations and views ask about. */
const ROWS_IN_PLAY = ROWS.filter(({ resource }) => !/Gatekeeper|Receiver/.test(resource));
/** What a service account's token is issued for. */
const SERVICE_ROWS = [
  'Pipeline.run Case.list Case.read',
  'Pipeline.create Pipeline.list Pipeline.edit Plan.create Plan.edit User.list Case.create Case.edit',
  'Pipeline.create Pipeline.edit User.list Workspace.edit Workspace.grant_access User.grant_workspace_access',
].map((labels) => labels.split(' '));
const HOURS = [1, 1, 2, 2, 3, 5, 8, 168];
const keyOf = (number) => String(number).padStart(3, 'W');

/** Each id is one of the tenant's, or now and then one of the tenant `foreign`. */
export function argumentsOf(model, foreign, name, { actor, user, heir, object, other }) {
  const pick = (ids, stranger, n) =>
    n % 11 === 0 ? stranger.id : (ids[n % ids.length] ?? stranger.id);
  const [users, workspaces] = [Object.keys(model.users), Object.keys(model.workspaces)];
  const things = (inWorkspace) =>
    Object.keys(model.things).filter(
      (id) => (model.things[id].workspaceId !== null) === inWorkspace,
    );
  const workspace = pick(workspaces, foreign.workspace, object);
  const actorId = users[actor % users.length];
  const { permission } = ROWS_IN_PLAY[object % ROWS_IN_PLAY.length];
  const bit = 2 ** (other % COLUMNS.length);
  const someRows = ROWS_IN_PLAY.filter((_row, n) => (n * heir + other) % 7 > 1);
  const ownRole = pick(Object.keys(model.ownRoles), foreign.role, heir + object);
  const { key: roleKey = 'none', scope, allows = [] } = model.ownRoles[ownRole] ?? {};
  const newScope = user % 2 ? 'TENANT' : 'WORKSPACE';
  const newRows = someRows
    .map((row) => row.permission)
    .filter((row, n) => mayHave(newScope, row) && (n + user) % 4 > 0);
  // Now and then it does not fit the role's scope.
  const place = (scope === 'WORKSPACE') === other % 17 > 0 ? workspace : null;
  const mapped = [
    { role: 'GLOBAL_ADMIN', workspace: null, ownRole: null },
    { role: 'ADMIN', workspace, ownRole: null },
    { role: 'MEMBER', workspace, ownRole: null },
    { role: place ? 'WORKSPACE_ROLE' : 'TENANT_ROLE', workspace: place, ownRole },
  ][heir % 4];
  return {
    ...{ ownRole, place, mapped },
    group: pick(Object.keys(model.groups), foreign.group, other),
    mapping: pick(Object.keys(model.mappings), foreign.mapping, object),
    newRole: { key: `role_${object % 4}`, scope: newScope, permissions: heir % 3 ? newRows : null },
    roleCell: { permission, key: roleKey, allowed: !allows.includes(permission) },
    roleRequest: pick(Object.keys(model.roleRequests).slice(-3), foreign.request, object),
    actor: actorId,
    usesToken: actorId in model.tokens && (actor % 3 === 0 || model.isService(actorId)),
    user: pick(users, foreign.member, user),
    account: pick(users.filter(model.isService), foreign.member, user),
    labels: SERVICE_ROWS[heir % SERVICE_ROWS.length],
    execution: pick(
      model.running.map(({ id }) => id),
      foreign.testCase,
      object,
    ),
    heir: heir % 3 === 0 ? null : pick(users, foreign.admin, heir),
    workspace,
    key: workspace in model.workspaces ? keyOf(workspaces.indexOf(workspace)) : 'Y2K',
    newKey: keyOf(workspaces.length),
    testCase: pick(things(false), foreign.testCase, heir),
    pipeline: pick(things(true), foreign.pipeline, object),
    plan: pick(Object.keys(model.plans), foreign.plan, object),
    request: pick(Object.keys(model.requests).slice(-4), foreign.request, object),
    certification: pick(model.certifications.slice(-2), foreign.certification, object),
    item: object % 11 === 0 ? -1 : model.items.length - 1 - (object % 8),
    decision: heir % 3 ? 'REVOKE' : 'KEEP',
    givesCode: heir % 3 > 0,
    rule: FACTOR_RULES[other % FACTOR_RULES.length],
    role: heir % 2 ? 'ADMIN' : 'MEMBER',
    end: other % 5 < 2 ? NEVER : model.now + (other % 13) * HOUR,
    hours: HOURS[other % HOURS.length],
    cell: {
      ...{ permission, bit, column: COLUMNS[other % COLUMNS.length] },
      allowed: !(model.matrix[permission] & bit),
    },
    limits: {
      permissions: other % 3 === 0 ? null : someRows.map((row) => row.permission),
      workspaceIds: other % 3 === 1 ? null : [workspace],
    },
  };
}
