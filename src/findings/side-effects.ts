import type { Matrix, MatrixFinding } from '../access';
import type { Permission } from '../generated/resolvers';
import { say, sentenceOf, type Sayable } from '../words';
import { GRANT_ACCESS, REVOKE_ACCESS } from './moves';
import { firstActor } from './scene';
import { ownStandings, ROLE_STANDINGS } from './standings';
import { finding, namePermissions, step, way } from './wording';

interface Effect {
  text: Sayable;
  /** The permissions that are meant to guard it. */
  guards: Permission[];
  ways: { text: Sayable; permissions: Permission[] }[];
}

const EFFECTS: Effect[] = [
  {
    text: 'GIVE_ACCESS',
    guards: GRANT_ACCESS,
    ways: [
      {
        text: 'PROMOTE_AND_DEMOTE',
        permissions: ['USER_ASSIGN_WORKSPACE_ADMIN'],
      },
    ],
  },
  {
    text: 'END_ACCESS',
    guards: REVOKE_ACCESS,
    ways: [
      {
        text: 'DISABLE_AND_RESTORE',
        permissions: ['USER_DISABLE'],
      },
    ],
  },
  {
    text: 'GIVE_NEW_OWNER',
    guards: ['WORKSPACE_ASSIGN_OWNER'],
    ways: [
      {
        text: 'DISABLE_FOR_SUCCESSOR',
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
        .filter((each) => actor.mayAll(each.permissions))
        .map((each) => way([step(each.text, each.permissions)]));
      if (permissions.length === 0 || ways.length === 0) return [];
      const about = { who: sentenceOf(who), effect: sentenceOf(effect.text) };
      const sentence = say('SIDE_EFFECT', { ...about, permissions: namePermissions(permissions) });
      return [
        { ...finding('side-effect', permissions, sentence, ways), topic: JSON.stringify(about) },
      ];
    });
  });
}
