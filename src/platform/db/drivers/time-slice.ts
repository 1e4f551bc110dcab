import { setImmediate as nextTurn } from 'node:timers/promises';

const SLICE_MS = 10;

let sliceStart: number | null = null;

/**
 * SQLite answers without I/O, so one statement after another would keep every other request from
 * being read. This runs the work at once, unless statements have had their share of this turn.
 */
export async function inTimeSlice<Result>(work: () => Promise<Result>): Promise<Result> {
  // One turn only: a longer wait would always be lost to whoever is ahead in the queue.
  if (sliceStart !== null && performance.now() - sliceStart > SLICE_MS) await nextTurn();
  if (sliceStart === null) {
    sliceStart = performance.now();
    setImmediate(() => (sliceStart = null));
  }
  return work();
}
