import { assertFits, cellOf, modelOf, type Matrix } from '../policy/cells';
import type { Person } from '../policy/facts';
import type { Model, Names, Row } from '../policy/model';
import { Principal } from '../policy/principal';
import { explain, factsAsked } from '../policy/question';

type Answer = 'allow' | 'deny';

export interface MatrixTable<N extends Names = Names> {
  people: Readonly<Record<string, Person<N>>>;
  objects: Readonly<Record<string, object>>;
  /** People and objects go by their names. The object is null for a row that is asked of the tenant. */
  lines: readonly (readonly [
    person: string,
    permission: N['permission'],
    object: string | null,
    expected: Answer,
    group?: string,
  ])[];
}

export interface MatrixReport {
  /** A sentence for each line that gets the other answer. */
  wrong: string[];
  /** Each cell for which no line shows an answer that it can give, as `Page.edit, lead: allow`. */
  uncovered: string[];
}

/** A line covers a cell if it is right, and would be wrong were that cell alone to answer otherwise. */
export function testMatrix<N extends Names>(
  given: Model<N>,
  matrix: Matrix<N>,
  { people, objects, lines }: MatrixTable<NoInfer<N>>,
): MatrixReport {
  assertFits(given, matrix);
  const model = modelOf(given, matrix);
  const nameOf = (row: Row, column: string, answer: string) => `${row.label}, ${column}: ${answer}`;
  const covered = new Set<string>();
  const wrong = lines.flatMap(([person, permission, object, expected, group]) => {
    const row = model.row(permission);
    const principal = new Principal<Names>(model, matrix, named(people, person));
    const [asked, within] = [object, group].map((it) => (it == null ? null : named(objects, it)));
    const facts = factsAsked(principal, row, asked, within);
    const { allowed, held, grantedBy, reason } = explain(principal, permission, facts);
    if (expected !== (allowed ? 'allow' : 'deny'))
      return `${person}, ${permission}, ${object ?? 'the tenant'}: expected ${expected}. ${reason}`;
    const isDecidedByCells = principal.admitted || permission === model.definition.admission;
    if (isDecidedByCells && grantedBy.length <= 1 && !principal.bounds?.exceeded(permission, facts))
      for (const column of allowed ? grantedBy : held) covered.add(nameOf(row, column, expected));
    return [];
  });
  const cells = model.rows.flatMap((row) =>
    columnsHeldIn(model, row).flatMap((column) => {
      const cell = cellOf(model, matrix, row.permission, column);
      const answers = typeof cell === 'boolean' ? [cell ? 'allow' : 'deny'] : ['allow', 'deny'];
      return answers.map((answer) => nameOf(row, column, answer));
    }),
  );
  return { wrong, uncovered: cells.filter((cell) => !covered.has(cell)) };
}

function named<Item>(items: Readonly<Record<string, Item>>, name: string): Item {
  if (!Object.hasOwn(items, name)) throw new Error(`The table has nothing called ${name}.`);
  return items[name] as Item;
}

/** Nobody can hold `owner` for a resource without one, or another resource's relation. */
function columnsHeldIn(model: Model, row: Row): string[] {
  const { toward } = row;
  const { owner, details } = model.propertiesOf(toward ?? '');
  const bits = [...model.roleBits.values(), ...model.groupRoleBits.values(), model.noRoleBit];
  if (toward === null || owner !== undefined) bits.push(model.bitOf('owner'));
  bits.push(...(details?.relations ?? []).map(({ bit }) => bit));
  const held = bits.reduce((set, bit) => set | bit, model.extraBits);
  return model.columnsIn(held).filter((column) => model.canAllow(row, column));
}
