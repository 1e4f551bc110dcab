import type { Address } from './sheet-xml';

/**
 * A merged cell shows its first cell's text, and the others may still hold what was there before.
 * That is dropped. They get the text that is shown if `spreads` says so of it. Undefined where
 * merged cells overlap or have no proper address, as it is then unclear what is shown.
 */
export function asShown(
  saved: string[][],
  ranges: [Address, Address][],
  spreads: (text: string) => boolean,
): string[][] | undefined {
  const rows = saved.map((cells) => [...cells]);
  const isMerged = saved.map((cells) => new Uint8Array(cells.length));
  for (const [first, last] of ranges) {
    if (!(first.row >= 1 && first.row <= last.row)) return undefined;
    if (!(first.column >= 1 && first.column <= last.column)) return undefined;
    const shown = saved[first.row - 1]?.[first.column - 1];
    if (shown === undefined) continue;
    const filling = spreads(shown) ? shown : '';
    for (let row = first.row - 1; row < Math.min(last.row, rows.length); row++) {
      const [cells = [], marks = new Uint8Array()] = [rows[row], isMerged[row]];
      for (let column = first.column - 1; column < Math.min(last.column, cells.length); column++) {
        if (marks[column]) return undefined;
        marks[column] = 1;
        if (cells[column] !== shown) cells[column] = filling;
      }
    }
  }
  return rows;
}
