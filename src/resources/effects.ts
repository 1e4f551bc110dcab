import type { Affected } from '../access';

import type { Effect, EffectKind } from '../generated/resolvers';
import { say, sentenceOf, worded } from '../words';

const MAX_NAMED = 20;

const IN_ORDER: EffectKind[] = [
  'ROLE_GIVEN',
  'ROLE_TAKEN',
  'OWNER_CHANGED',
  'OWNER_LOST',
  'PLAN_STOPPED',
  'GATEKEEPER_STOPPED',
  'URL_REPLACED',
  'RECEIVER_UNLINKED',
  'RECEIVER_STOPPED',
  'RUN_ABANDONED',
  'INVITATION_ENDED',
  'CREDENTIAL_ENDED',
];

/** One entry for each kind that occurred. */
export function summaryOf(all: readonly Affected[]): Effect[] {
  return IN_ORDER.flatMap((kind) => {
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
