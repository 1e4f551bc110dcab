import type { Term } from '../policy/conditions';
import type { Model, Row } from '../policy/model';
import { quote } from './problem';
import { nameKey, plain } from './spelling';

/**
 * The terms of a cell such as `if small and not owner`, or why they cannot be read. Undefined for a
 * cell that does not begin with `if`.
 */
export function readCondition(text: string, model: Model, row: Row): Term[] | string | undefined {
  const written = /^if (.+)/.exec(plain(text))?.[1]?.split(' and ');
  if (!written) return undefined;
  // `create` is asked of the container, so it is the container's states that count.
  const states = model.propertiesOf(row.toward ?? '').details?.states ?? [];
  const known = [
    ...states.map(({ name, bit }) => ({ name, bit, isState: true })),
    ...model.columns.map((name) => ({ name, bit: model.bitOf(name), isState: false })),
  ];
  const asked = written.map((term) => ({
    term,
    isNegated: term.startsWith('not '),
    key: nameKey(term.replace(/^not /, '')),
  }));
  const unknown = asked.find(({ key }) => !known.some(({ name }) => nameKey(name) === key));
  if (unknown) {
    const names = known.map(({ name }) => name).join(', ');
    return `has the term ${quote(unknown.term)}. Join terms with "and", each with or without "not": ${names}.`;
  }
  // In the model's order, so that equal conditions have one digest.
  return known.flatMap((term) =>
    [false, true]
      .filter((not) => asked.some((it) => it.key === nameKey(term.name) && it.isNegated === not))
      .map((isNegated) => ({ ...term, isNegated })),
  );
}
