import type { Matrix } from '../access';
import { cellAllows, modelOf, withImplied } from '../engine';
import type { Permission } from '../generated/resolvers';
import { filled, say, sentenceOf, type Sentence } from '../words';
import { givingOf, ROLE_MOVES, type Move } from './moves';
import { actorsIn, MODEL, ownRolesIn, type Actor, type Party, type Scene } from './scene';
import { takeoversOf } from './takeovers';
import { step } from './wording';

/** To use a permission on a user, or on an object of theirs. */
interface Goal {
  permission: Permission;
  party: Party;
}

interface Play {
  move: Move;
  actor: Actor;
  target: Actor;
}

interface Position {
  actors: Actor[];
  exits?: { play: Play; to: Position }[];
}

/** Searches the scenes that one person can bring about. Each is worked out once. */
export class RouteFinder {
  private readonly positions = new Map<string, Position>();

  constructor(private readonly matrix: Matrix) {}

  /** For each move that can win the goal, the steps of the shortest route that ends with it. */
  routes(start: Scene, { permission, party }: Goal): Sentence[][] {
    const wins = ({ actors }: Position) => actors.some((actor) => actor.may(permission, party));
    const origin = this.positionOf(start);
    if (wins(origin)) return [];

    const takeovers = party === 'stranger' ? takeoversOf(MODEL.row(permission).toward) : [];
    // An own role is tried only as the last step, or 20 of them would make too many scenes.
    const model = modelOf(MODEL, this.matrix);
    const givings = ownRolesIn(this.matrix)
      .filter(({ key }) => cellAllows(model, withImplied(model, this.matrix), permission, key))
      .map((own) => ({ own, move: givingOf(own) }));
    const byLastMove = new Map<Move, Play[]>();
    const record = (before: Play[], last: Play) => {
      if (!byLastMove.has(last.move)) byLastMove.set(last.move, [...before, last]);
    };
    // A Map's iterator also visits what is added meanwhile, which makes this breadth-first.
    const reached = new Map<Position, Play[]>([[origin, []]]);
    for (const [position, route] of reached) {
      for (const play of openPlays(takeovers, position)) {
        if (play.target.may(permission, play.target.account)) record(route, play);
      }
      for (const { own, move } of givings) {
        if (byLastMove.has(move)) continue;
        const wins = ({ target }: Play) => target.holding(own).may(permission, party);
        const play = openPlays([move], position).find(wins);
        if (play) record(route, play);
      }
      for (const { play, to } of this.exitsOf(position)) {
        if (reached.has(to)) continue;
        if (wins(to)) record(route, play);
        else reached.set(to, [...route, play]);
      }
    }
    return [...byLastMove.values()].map((route) => route.map(describe));
  }

  private exitsOf(position: Position): NonNullable<Position['exits']> {
    return (position.exits ??= openPlays(ROLE_MOVES, position).map((play) => ({
      play,
      to: this.positionOf(play.move.result(play.target)),
    })));
  }

  private positionOf(scene: Scene): Position {
    const key = JSON.stringify(scene);
    const position = this.positions.get(key) ?? { actors: actorsIn(this.matrix, scene) };
    this.positions.set(key, position);
    return position;
  }
}

function openPlays<M extends Move>(moves: M[], { actors }: Position): (Play & { move: M })[] {
  const plays = [];
  for (const move of moves) {
    for (const actor of actors) {
      for (const target of actors) {
        if (move.isOpen(actor, target)) plays.push({ move, actor, target });
      }
    }
  }
  return plays;
}

/** What a target is called, by who acts. */
const TARGETS = {
  first: { first: 'THEMSELF', second: 'THAT_ACCOUNT' },
  second: { first: 'FIRST_ACCOUNT', second: 'ITSELF' },
} as const;

function describe({ move, actor, target }: Play): Sentence {
  const names = TARGETS[actor.account];
  const text = filled(move.text, { target: sentenceOf(names[target.account]) });
  const isOwn = actor.account === 'first';
  return step(isOwn ? text : say('THROUGH_THAT_ACCOUNT', { move: text }), move.permissions);
}
