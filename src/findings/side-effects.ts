import type { Matrix, MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { GRANT_ACCESS, REVOKE_ACCESS } from './moves';
import { firstActor } from './scene';
import { ownStandings, ROLE_STANDINGS } from './standings';
import { namePermissions, sentence, step } from './wording';

interface Effect {
  text: string;
  /** The permissions that are meant to guard it. */
  guards: Permission[];
  ways: { text: string; permissions: Permission[] }[];
}

const EFFECTS: Effect[] = [
  {
    text: 'give someone access to a workspace',
    guards: GRANT_ACCESS,
    ways: [
      {
        text: 'make them its admin and demote them again',
        permissions: ['USER_ASSIGN_WORKSPACE_ADMIN'],
      },
    ],
  },
  {
    text: "end someone's access to a workspace",
    guards: REVOKE_ACCESS,
    ways: [
      {
        text: 'disable and restore them, which ends all their roles',
        permissions: ['USER_DISABLE'],
      },
    ],
  },
  {
    text: 'give a workspace a new owner',
    guards: ['WORKSPACE_ASSIGN_OWNER'],
    ways: [
      {
        text: 'disable its owner with one of its admins as successor',
        permissions: ['USER_DISABLE'],
      },
    ],
  },
];

/** Where an allowed mutation has the effect of a denied one, with no change of column. */
export function sideEffects(matrix: Matrix): MatrixFinding[] {
  return [...ROLE_STANDINGS, ...ownStandings(matrix)].flatMap(({ who, scene }) => {
    const actor = firstActor(matrix, scene);
    return EFFECTS.flatMap((effect): MatrixFinding[] => {
      const permissions = effect.guards.filter((guard) => !actor.may(guard));
      const ways = effect.ways
        .filter((way) => actor.mayAll(way.permissions))
        .map((way) => sentence([step(way.text, way.permissions)]));
      if (permissions.length === 0 || ways.length === 0) return [];
      const message = `${who} is denied ${namePermissions(permissions)}, but can still ${effect.text}:`;
      return [{ kind: 'side-effect', permissions, message, topic: `${who} ${effect.text}`, ways }];
    });
  });
}
