/** Splits items into runs that weigh `max` at most. An item that weighs more has a run of its own. */
export function inRunsOf<Item>(
  items: readonly Item[],
  max: number,
  weightOf: (item: Item) => number,
): Item[][] {
  const runs: Item[][] = [];
  let weight = Infinity;
  for (const item of items) {
    const own = weightOf(item);
    weight += own;
    if (weight <= max) runs.at(-1)?.push(item);
    else {
      runs.push([item]);
      weight = own;
    }
  }
  return runs;
}
