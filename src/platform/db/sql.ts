export type SqlValue = string | number | null;

/** A piece of SQL. Values reach it only as parameters. */
export class Sql {
  constructor(
    readonly text: string,
    readonly values: readonly SqlValue[] = [],
    readonly isPrepared = false,
  ) {}
}

export const TRUE = new Sql('1 = 1');
export const FALSE = new Sql('1 = 0');
export const NOTHING = new Sql('');

const checkedTemplates = new WeakSet<TemplateStringsArray>();

/** Refuses `undefined` and stray parentheses: either could drop or escape a condition. */
export function sql(template: TemplateStringsArray, ...parts: (Sql | SqlValue)[]): Sql {
  if (!checkedTemplates.has(template)) {
    assertBalanced(template.join('?'));
    checkedTemplates.add(template);
  }
  let text = template[0] ?? '';
  const values: SqlValue[] = [];
  parts.forEach((part, index) => {
    text += append(part, values) + (template[index + 1] ?? '');
  });
  return new Sql(text, values);
}

export function joinSql(parts: readonly (Sql | SqlValue)[], separator = ', '): Sql {
  const values: SqlValue[] = [];
  return new Sql(parts.map((part) => append(part, values)).join(separator), values);
}

const MAX_PREPARED_VALUES = 70;

/** For a whole statement that comes often with the same text, so that MySQL parses it only once. */
export const prepared = ({ text, values }: Sql) =>
  new Sql(text, values, values.length <= MAX_PREPARED_VALUES);

/** Repeats a value of a list for `IN`, so that lists of many lengths share a prepared statement. */
export function padded(values: readonly string[]): readonly string[] {
  const [first] = values;
  if (first === undefined || values.length > MAX_PREPARED_VALUES) return values;
  const length = 2 ** Math.ceil(Math.log2(values.length));
  return [...values, ...new Array<string>(length - values.length).fill(first)];
}

export function identifier(name: string): Sql {
  if (!/^\w+$/.test(name)) throw new Error(`"${name}" is not an SQL name.`);
  return new Sql(`\`${name}\``);
}

export function allOf(conditions: readonly Sql[]): Sql {
  return combine(conditions, ' AND ', TRUE, FALSE);
}

export function anyOf(conditions: readonly Sql[]): Sql {
  return combine(conditions, ' OR ', FALSE, TRUE);
}

export function isIn(column: string, values: readonly SqlValue[] | Sql): Sql {
  if (values instanceof Sql) return sql`${identifier(column)} IN (${values})`;
  return values.length === 0 ? FALSE : isIn(column, joinSql(values));
}

/** Either query gives the row's id. With OR, or without the outer SELECT, MySQL would try each row of the tenant. */
export const isInEither = (ids: Sql, moreIds: Sql): Sql =>
  isIn('id', sql`SELECT * FROM (${ids} UNION ALL ${moreIds}) found`);

/** Written out, since there can be more of them than a statement takes parameters. */
export const isAmongSeqs = (seqs: readonly number[]): Sql =>
  seqs.length === 0 ? FALSE : isIn('seq', new Sql(seqs.map((seq) => seq.toFixed()).join()));

/** For columns that are never null. */
export function isNotIn(column: string, values: readonly SqlValue[] | Sql): Sql {
  if (values instanceof Sql) return sql`${identifier(column)} NOT IN (${values})`;
  return values.length === 0 ? TRUE : isNotIn(column, joinSql(values));
}

function combine(conditions: readonly Sql[], operator: string, neutral: Sql, decisive: Sql): Sql {
  if (conditions.includes(decisive)) return decisive;
  const needed = conditions.filter((condition) => condition !== neutral);
  if (needed.length === 0) return neutral;
  return joinSql(
    needed.map((condition) => sql`(${condition})`),
    operator,
  );
}

function append(part: unknown, values: SqlValue[]): string {
  if (part instanceof Sql) {
    for (const value of part.values) values.push(value);
    return part.text;
  }
  if (part !== null && typeof part !== 'string' && !Number.isFinite(part)) {
    throw new Error(`An SQL parameter is text, a number or null, not this ${typeof part}.`);
  }
  values.push(part as SqlValue);
  return '?';
}

function assertBalanced(text: string): void {
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth += 1;
    if (character === ')' && --depth < 0) break;
  }
  if (depth !== 0) throw new Error(`Unbalanced parentheses in SQL: ${text}`);
}
