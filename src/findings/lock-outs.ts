import { OPERATOR_PERMISSIONS, type Matrix, type MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { GRANT_ACCESS, REVOKE_ACCESS } from './moves';
import { firstActor, MODEL, sceneOf, type Actor, type Scene } from './scene';
import { ownStandings, ROLE_STANDINGS, TENANT_OWNER } from './standings';
import { namePermissions } from './wording';

/** These are of use even where people have them only toward themselves. */
const SELF_SERVICE: Permission[] = ['USER_LIST', 'USER_READ', 'USER_EDIT'];

/** Who is shut out, and what nobody can do. */
export function lockOuts(matrix: Matrix): MatrixFinding[] {
  if (matrix.TENANT_ACCESS === 0) {
    return [lockOut(['TENANT_ACCESS'], 'Nobody has Tenant.access, so nobody can use the API.')];
  }
  const everyone = [...everyScene(), ...ownStandings(matrix).map(({ scene }) => scene)].map(
    (scene) => firstActor(matrix, scene),
  );
  const unusable = MODEL.rows
    .map((row) => row.permission)
    .filter(
      (permission) =>
        !OPERATOR_PERMISSIONS.includes(permission) &&
        !everyone.some((actor) => canUse(actor, permission)),
    );
  // A permission that nobody has is reported once, not again for each thing that needs it.
  const deadEnds = [...splitPairs(everyone), ...newTenantDeadEnds(matrix, everyone)].filter(
    ({ permissions }) => !permissions.some((permission) => unusable.includes(permission)),
  );
  return [...shutOut(matrix), ...unusable.map((each) => nobodyHas(matrix, each)), ...deadEnds];
}

function shutOut(matrix: Matrix): MatrixFinding[] {
  return [...ROLE_STANDINGS, TENANT_OWNER, ...ownStandings(matrix)]
    .filter(({ scene }) => !firstActor(matrix, scene).may('TENANT_ACCESS'))
    .map(({ who }) =>
      lockOut(
        ['TENANT_ACCESS'],
        `${who} is denied Tenant.access, and can do nothing until another column lets them in.`,
      ),
    );
}

function canUse(actor: Actor, permission: Permission): boolean {
  const ownCounts = MODEL.row(permission).toward !== 'User' || SELF_SERVICE.includes(permission);
  return actor.may(permission) || (ownCounts && actor.may(permission, actor.account));
}

function nobodyHas(matrix: Matrix, permission: Permission): MatrixFinding {
  const { label, toward } = MODEL.row(permission);
  const onOthers = toward === 'User' && matrix[permission] !== 0 ? ' on another user' : '';
  return lockOut([permission], `Nobody can use ${label}${onOthers}.`);
}

function splitPairs(everyone: Actor[]): MatrixFinding[] {
  return Object.entries({ grant: GRANT_ACCESS, revoke: REVOKE_ACCESS })
    .filter(([, pair]) => !everyone.some((actor) => actor.mayAll(pair)))
    .map(([verb, pair]) =>
      lockOut(pair, `To ${verb} access takes both ${namePermissions(pair)}, and nobody has both.`),
    );
}

function newTenantDeadEnds(matrix: Matrix, everyone: Actor[]): MatrixFinding[] {
  const findings: MatrixFinding[] = [];
  const founderWith = (elsewhere: 'ADMIN' | null) =>
    firstActor(matrix, sceneOf({ isGlobalAdmin: true, elsewhere }, { tenantOwner: 'first' }));
  const founder = founderWith(null);
  const canInvite =
    founder.may('USER_ADD') ||
    (founder.may('WORKSPACE_CREATE') && founderWith('ADMIN').may('USER_ADD'));
  if (!canInvite) {
    const message = "A new tenant's first admin cannot use User.add, so nobody else can join.";
    findings.push(lockOut(['USER_ADD'], message));
  }
  const inNoWorkspace = everyone.filter(
    ({ roles }) => !roles.here && !roles.elsewhere && !roles.own,
  );
  if (!inNoWorkspace.some((actor) => actor.may('WORKSPACE_CREATE'))) {
    const message = 'Workspace.create takes a role in a workspace, so a new tenant gets none.';
    findings.push(lockOut(['WORKSPACE_CREATE'], message));
  }
  return findings;
}

/** Each combination of roles and ownership that one person can have. */
function everyScene(): Scene[] {
  return [true, false].flatMap((isGlobalAdmin) =>
    (['first', 'stranger'] as const).flatMap((tenantOwner) => [
      sceneOf({ isGlobalAdmin, here: 'ADMIN' }, { tenantOwner, workspaceOwner: 'first' }),
      ...([null, 'MEMBER', 'ADMIN'] as const).flatMap((here) =>
        ([null, 'MEMBER', 'ADMIN'] as const).map((elsewhere) =>
          sceneOf({ isGlobalAdmin, here, elsewhere }, { tenantOwner }),
        ),
      ),
    ]),
  );
}

function lockOut(permissions: Permission[], message: string): MatrixFinding {
  return { kind: 'lock-out', permissions, message, ways: [] };
}
