import type { Affected } from '../access';
import { counted, listed } from '../engine';
import type { Effect, EffectKind } from '../generated/resolvers';

const MAX_NAMED = 20;

/** The noun for what is counted, and what happens to one and to several. In the order of the list. */
const SENTENCES: Record<EffectKind, [string, string, string]> = {
  ROLE_GIVEN: ['role', 'is given', 'are given'],
  ROLE_TAKEN: ['role', 'is taken away', 'are taken away'],
  OWNER_CHANGED: ['object', 'gets another owner', 'get another owner'],
  OWNER_LOST: ['object', 'is left without an owner', 'are left without an owner'],
  PLAN_STOPPED: ['plan', 'stops running', 'stop running'],
  GATEKEEPER_STOPPED: ['gatekeeper', 'stops working', 'stop working'],
  URL_REPLACED: ['gatekeeper', 'loses its former URL', 'lose their former URLs'],
  RECEIVER_UNLINKED: ['receiver', 'leaves a plan or gatekeeper', 'leave a plan or gatekeeper'],
  RECEIVER_STOPPED: ['receiver', 'gets no more results', 'get no more results'],
  RUN_ABANDONED: ['run', 'cannot be finished', 'cannot be finished'],
  INVITATION_ENDED: ['invitation', 'stops working', 'stop working'],
  CREDENTIAL_ENDED: ['credential', 'ends', 'end'],
};

/** One entry for each kind that occurred. */
export function summaryOf(all: readonly Affected[]): Effect[] {
  return (Object.keys(SENTENCES) as EffectKind[]).flatMap((kind) => {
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
      ...(shown.length > first.length ? ['more'] : []),
      ...(names.length > 0 && own.includes(null) ? ['others that you cannot see'] : []),
    ];
    const [noun, one, several] = SENTENCES[kind];
    const which = names.length > 0 ? `: ${listed([...names, ...rest])}` : '';
    const message = `${counted(own.length, noun)} ${own.length === 1 ? one : several}${which}.`;
    return { kind, count: own.length, ids: first.map(([id]) => id), names, message };
  });
}
