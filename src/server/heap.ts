import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with much memory, V8 lets the heap reach four times what is alive.
 * Call this only where we own the process.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
