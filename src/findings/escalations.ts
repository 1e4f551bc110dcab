import type { Matrix, MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { inEnglish, say, sentenceOf, type Sentence } from '../words';
import { RouteFinder } from './routes';
import { MODEL, type Roles } from './scene';
import { ownStandings, ROLE_STANDINGS, STANDINGS, type Standing } from './standings';
import { finding, namePermissions, way } from './wording';

/** The ways to each permission that is denied but can be had. */
type Gains = Map<Permission, Sentence[]>;

/** Where a person can come to hold a column that allows what their own column denies. */
export function escalations(matrix: Matrix): MatrixFinding[] {
  const finder = new RouteFinder(matrix);
  const known = new Map<Standing, Gains>();
  const onObjects = [...STANDINGS, ...ownStandings(matrix)].flatMap((standing) => {
    const gains = gainsOf(finder, standing, standing.beyond && known.get(standing.beyond));
    known.set(standing, gains);
    return findingsOf(gains, 'WAY_AROUND', standing);
  });
  const onThemselves = ROLE_STANDINGS.flatMap((standing) =>
    findingsOf(gainsOnOwnRecord(finder, standing), 'WAY_AROUND_FOR_ONESELF', standing),
  );
  return [...onObjects, ...onThemselves];
}

function gainsOf(finder: RouteFinder, standing: Standing, reported: Gains | undefined): Gains {
  const party = standing.ownsObject ? 'first' : 'stranger';
  const gains: Gains = new Map();
  for (const { permission } of MODEL.rows) {
    if (reported?.has(permission) || standing.about?.(permission) === false) continue;
    const routes = finder.routes(standing.scene, { permission, party });
    if (routes.length > 0) gains.set(permission, routes.map(way));
  }
  return gains;
}

/** Toward oneself only `owner` counts, so a second account is the one way, however it is raised. */
function gainsOnOwnRecord(finder: RouteFinder, { scene }: Standing): Gains {
  const gains: Gains = new Map();
  for (const { permission, toward } of MODEL.rows) {
    if (toward !== 'User' || isPointless(permission, scene.first)) continue;
    const [shortest] = finder.routes(scene, { permission, party: 'first' });
    if (shortest) gains.set(permission, [way([...shortest, sentenceOf('ACT_FROM_THAT_ACCOUNT')])]);
  }
  return gains;
}

function isPointless(permission: Permission, { isGlobalAdmin, here }: Roles): boolean {
  if (permission === 'USER_ASSIGN_GLOBAL_ADMIN') return isGlobalAdmin;
  if (permission === 'USER_ASSIGN_WORKSPACE_ADMIN') return here === 'ADMIN';
  if (permission === 'USER_GRANT_WORKSPACE_ACCESS') return here !== null;
  return permission === 'USER_REVOKE_WORKSPACE_ACCESS' && here === null;
}

/** Permissions that are had in the same ways share a finding. */
function findingsOf(
  gains: Gains,
  code: 'WAY_AROUND' | 'WAY_AROUND_FOR_ONESELF',
  standing: Standing,
): MatrixFinding[] {
  const groups = new Map<string, { permissions: Permission[]; ways: Sentence[] }>();
  for (const [permission, ways] of gains) {
    const key = JSON.stringify(ways);
    const group = groups.get(key) ?? { permissions: [], ways };
    group.permissions.push(permission);
    groups.set(key, group);
  }
  const who = sentenceOf(standing.who);
  return [...groups.values()].map(({ permissions, ways }) => ({
    ...finding(
      'escalation',
      permissions,
      say(code, { who, permissions: namePermissions(permissions) }),
      ways,
    ),
    topic: `${code} ${inEnglish(who)}`,
  }));
}
