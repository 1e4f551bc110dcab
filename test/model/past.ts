import { codeOf } from '../credentials/support';

const ROWS = {
  Case: ['CASE_READ', 'CASE_EDIT', 'CASE_DELETE'],
  Pipeline: ['PIPELINE_READ', 'PIPELINE_RUN', 'PIPELINE_DELETE'],
  Plan: ['PLAN_EDIT'],
  Workspace: ['WORKSPACE_LIST', 'WORKSPACE_EDIT', 'PIPELINE_CREATE'],
  User: ['USER_SUSPEND', 'USER_READ'],
  Tenant: ['TENANT_ACCESS', 'TENANT_EDIT', 'WORKSPACE_CREATE'],
};

function questionsOf({ things, plans, workspaces, users }) {
  const ids = {
    Case: Object.keys(things).filter((id) => !things[id].workspaceId),
    Pipeline: Object.keys(things).filter((id) => things[id].workspaceId),
    Plan: Object.keys(plans),
    Workspace: Object.keys(workspaces),
    User: Object.keys(users).slice(-2),
    Tenant: [null],
  };
  return Object.entries(ROWS).flatMap(([type, permissions]) =>
    ids[type].flatMap((id) => permissions.map((permission) => ({ permission, id }))),
  );
}

const ASKING = `query ($permission: Permission!, $id: ID, $userId: ID, $at: DateTime) {
  whoCan(permission: $permission, id: $id, at: $at) { nodes { id } }
  explain(permission: $permission, id: $id, userId: $userId, at: $at) {
    allowed held grantedBy heldRoles { id key } grantedByRoles { id }
  }
}`;

/** Someone who may ask, and from whom the answer hides nobody. */
const auditorOf = ({ model, sessions }) =>
  Object.keys(sessions).find(
    (id) =>
      model.canAct(id) &&
      !model.mustSetUp(id) &&
      model.holds(id, ['User.list_all_status']) &&
      Object.keys(model.users).every((other) => model.holds(id, ['User.list', other])),
  );

/** Now and then, asks a random question. The clock then moves on, so that no later step shares the instant. */
export async function notePresent(server, run, { actor, object, user }) {
  const auditor = auditorOf(run);
  if (actor % 2 === 0 || !auditor) return [];
  const [questions, userIds] = [questionsOf(run.model), Object.keys(run.model.users)];
  const asked = { ...questions[object % questions.length], userId: userIds[user % userIds.length] };
  const answer = await server.as(run.sessions[auditor]).send(ASKING, asked);
  expect(codeOf(answer)).toBe('OK');
  const at = new Date(server.clock.now).toISOString();
  run.model = run.model.after('wait', { hours: 1 / 3600 }).model;
  server.clock.now = run.model.now;
  return [{ asked: { ...asked, at }, data: answer.data }];
}

/** At a run's end, whatever its steps have left of the tenant's rights. */
export async function expectSamePast(app, run, past) {
  const auditor = auditorOf(run);
  for (const { asked, data } of auditor ? past : []) {
    const { errors, data: later } = await app.as(run.sessions[auditor]).send(ASKING, asked);
    expect({ asked, errors, data: later }).toEqual({ asked, errors: undefined, data });
  }
  return auditor ? past.length : 0;
}
