import { setFlagsFromString } from 'node:v8';

/** Without it, on a machine with much memory, V8 lets the heap reach four times what is alive. */
export const HEAP_FLAG = '--heap-growing-percent=30';

/** Call this only where we own the process. */
export const keepHeapSmall = () => setFlagsFromString(HEAP_FLAG);
