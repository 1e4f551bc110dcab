import { OPERATOR_PERMISSIONS, type Matrix, type MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { say, sentenceOf, type Sayable } from '../words';
import { GRANT_ACCESS, REVOKE_ACCESS } from './moves';
import { firstActor, MODEL, sceneOf, type Actor, type Scene } from './scene';
import { ownStandings, ROLE_STANDINGS, TENANT_OWNER } from './standings';
import { finding, namePermission, namePermissions } from './wording';

/** These are of use even where people have them only toward themselves. */
const SELF_SERVICE: Permission[] = ['USER_LIST', 'USER_READ', 'USER_EDIT'];

/** Who is shut out, and what nobody can do. */
export function lockOuts(matrix: Matrix): MatrixFinding[] {
  if (matrix.TENANT_ACCESS === 0) {
    return [lockOut(['TENANT_ACCESS'], 'NOBODY_HAS_ACCESS')];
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
    .map(({ who }) => lockOut(['TENANT_ACCESS'], say('SHUT_OUT', { who: sentenceOf(who) })));
}

function canUse(actor: Actor, permission: Permission): boolean {
  const ownCounts = MODEL.row(permission).toward !== 'User' || SELF_SERVICE.includes(permission);
  return actor.may(permission) || (ownCounts && actor.may(permission, actor.account));
}

function nobodyHas(matrix: Matrix, permission: Permission): MatrixFinding {
  const isOnOthers = MODEL.row(permission).toward === 'User' && matrix[permission] !== 0;
  const code = isOnOthers ? 'NOBODY_CAN_USE_ON_OTHERS' : 'NOBODY_CAN_USE';
  return lockOut([permission], say(code, { permission: namePermission(permission) }));
}

function splitPairs(everyone: Actor[]): MatrixFinding[] {
  return Object.entries({ grant: GRANT_ACCESS, revoke: REVOKE_ACCESS })
    .filter(([, pair]) => !everyone.some((actor) => actor.mayAll(pair)))
    .map(([verb, pair]) =>
      lockOut(pair, say('NOBODY_HAS_BOTH', { verb, permissions: namePermissions(pair) })),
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
    const message = 'FOUNDER_CANNOT_INVITE';
    findings.push(lockOut(['USER_ADD'], message));
  }
  const inNoWorkspace = everyone.filter(
    ({ roles }) => !roles.here && !roles.elsewhere && !roles.own,
  );
  if (!inNoWorkspace.some((actor) => actor.may('WORKSPACE_CREATE'))) {
    const message = 'NO_FIRST_WORKSPACE';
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

const lockOut = (permissions: Permission[], said: Sayable) =>
  finding('lock-out', permissions, said);
