/** Splits items into chunks that weigh `max` at most. An item that weighs more has a chunk of its own. */
export function inChunksOf<Item>(
  items: readonly Item[],
  max: number,
  weightOf: (item: Item) => number,
): Item[][] {
  const chunks: Item[][] = [];
  let weight = Infinity;
  for (const item of items) {
    const own = weightOf(item);
    weight += own;
    if (weight <= max) chunks.at(-1)?.push(item);
    else {
      chunks.push([item]);
      weight = own;
    }
  }
  return chunks;
}
