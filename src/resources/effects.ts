import type { Affected } from '../access';

import type { Effect, EffectKind } from '../generated/resolvers';
import { EFFECTS, say, sentenceOf, worded } from '../words';

const MAX_NAMED = 20;

/** One entry for each kind that occurred. */
export function summaryOf(all: readonly Affected[]): Effect[] {
  return (Object.keys(EFFECTS) as EffectKind[]).flatMap((kind) => {
    const own = [
      ...new Map(
        all.filter((each) => each.kind === kind).map((each) => [each.identity, each.shown]),
      ).values(),
    ];
    if (own.length === 0) return [];
    const shown = [
      ...new Map(own.filter((each) => each !== null).map(({ id, name }) => [id, name])),
    ];
    const first = shown.slice(0, MAX_NAMED);
    const names = first.map(([, name]) => name);
    const rest = [
      ...(shown.length > first.length ? [sentenceOf('MORE')] : []),
      ...(names.length > 0 && own.includes(null) ? [sentenceOf('HIDDEN_OTHERS')] : []),
    ];
    const what = say(kind, { count: own.length });
    const sentence =
      names.length > 0
        ? say('EFFECT_ON', { what, names: [...names, ...rest] })
        : say('EFFECT', { what });
    return { kind, count: own.length, ids: first.map(([id]) => id), names, ...worded(sentence) };
  });
}
