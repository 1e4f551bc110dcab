import { closeSync, openSync, readSync } from 'node:fs';
import { MAX_MATRIX_BYTES, wholeFileError } from '../../engine';

const NOT_THERE = 'There is no such file. Check the path.';
const ADVICE: Partial<Record<string, string>> = {
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  EISDIR: 'This is a folder. Name the file inside it.',
  EACCES: 'This user may not read the file. Change its permissions.',
};

/** Reads one byte past the limit, so that the parser can tell. */
export function readBytes(file: string): Buffer {
  try {
    return readAtMost(file, MAX_MATRIX_BYTES + 1);
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    throw wholeFileError(file, ADVICE[code] ?? `The file cannot be read (${code}).`);
  }
}

// A pipe has no size to ask for, so the limit is kept while reading.
function readAtMost(file: string, limit: number): Buffer {
  const buffer = Buffer.alloc(limit);
  const descriptor = openSync(file, 'r');
  try {
    let length = 0;
    let read: number;
    do {
      read = readSync(descriptor, buffer, length, limit - length, null);
      length += read;
    } while (read > 0 && length < limit);
    return buffer.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
