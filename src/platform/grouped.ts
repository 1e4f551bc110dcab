/** For each key, in their order, the rows that have it. */
export function groupedBy<Row>(
  keys: readonly string[],
  rows: Row[],
  keyOf: (row: Row) => string,
): Row[][] {
  const groups = new Map(keys.map((key): [string, Row[]] => [key, []]));
  for (const row of rows) groups.get(keyOf(row))?.push(row);
  return keys.map((key) => groups.get(key) ?? []);
}
