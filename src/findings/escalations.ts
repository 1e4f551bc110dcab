import type { Matrix, MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { RouteFinder } from './routes';
import { MODEL, type Roles } from './scene';
import { ownStandings, ROLE_STANDINGS, STANDINGS, type Standing } from './standings';
import { namePermissions, sentence } from './wording';

/** The ways to each permission that is denied but can be had. */
type Gains = Map<Permission, string[]>;

/** Where a person can come to hold a column that allows what their own column denies. */
export function escalations(matrix: Matrix): MatrixFinding[] {
  const finder = new RouteFinder(matrix);
  const known = new Map<Standing, Gains>();
  const onObjects = [...STANDINGS, ...ownStandings(matrix)].flatMap((standing) => {
    const gains = gainsOf(finder, standing, standing.beyond && known.get(standing.beyond));
    known.set(standing, gains);
    return findingsOf(gains, (what) => `${standing.who} is denied ${what}`);
  });
  const onThemselves = ROLE_STANDINGS.flatMap((standing) =>
    findingsOf(
      gainsOnOwnRecord(finder, standing),
      (what) => `${standing.who} is denied ${what} toward themself`,
    ),
  );
  return [...onObjects, ...onThemselves];
}

function gainsOf(finder: RouteFinder, standing: Standing, reported: Gains | undefined): Gains {
  const party = standing.ownsObject ? 'first' : 'stranger';
  const gains: Gains = new Map();
  for (const { permission } of MODEL.rows) {
    if (reported?.has(permission) || standing.about?.(permission) === false) continue;
    const routes = finder.routes(standing.scene, { permission, party });
    if (routes.length > 0) gains.set(permission, routes.map(sentence));
  }
  return gains;
}

/** Toward oneself only `owner` counts, so a second account is the one way, however it is raised. */
function gainsOnOwnRecord(finder: RouteFinder, { scene }: Standing): Gains {
  const gains: Gains = new Map();
  for (const { permission, toward } of MODEL.rows) {
    if (toward !== 'User' || isPointless(permission, scene.first)) continue;
    const [shortest] = finder.routes(scene, { permission, party: 'first' });
    if (shortest) gains.set(permission, [sentence([...shortest, 'act from that account'])]);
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
function findingsOf(gains: Gains, denial: (what: string) => string): MatrixFinding[] {
  const groups = new Map<string, { permissions: Permission[]; ways: string[] }>();
  for (const [permission, ways] of gains) {
    const group = groups.get(ways.join()) ?? { permissions: [], ways };
    group.permissions.push(permission);
    groups.set(ways.join(), group);
  }
  return [...groups.values()].map(({ permissions, ways }) => ({
    kind: 'escalation',
    permissions,
    message: `${denial(namePermissions(permissions))}, but can get around that:`,
    topic: denial('rows'),
    ways,
  }));
}
