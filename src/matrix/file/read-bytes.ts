import { closeSync, openSync, readSync } from 'node:fs';
import { wholeFileError } from './problem';

const MAX_MEBIBYTES = 1;
const MAX_BYTES = MAX_MEBIBYTES * 1024 * 1024;

const NOT_THERE = 'There is no such file. Check the path.';
const ADVICE: Partial<Record<string, string>> = {
  ENOENT: NOT_THERE,
  ENOTDIR: NOT_THERE,
  EISDIR: 'This is a folder. Name the matrix file inside it.',
  EACCES: 'This user may not read the file. Change its permissions.',
};

export function readBytes(file: string): Buffer {
  let bytes: Buffer;
  try {
    bytes = readAtMost(file, MAX_BYTES + 1);
  } catch (error) {
    const { code = 'unknown error' } = error as NodeJS.ErrnoException;
    throw wholeFileError(file, ADVICE[code] ?? `The file cannot be read (${code}).`);
  }
  if (bytes.length > MAX_BYTES) {
    const advice = 'Save the sheet with the matrix alone.';
    throw wholeFileError(file, `The file is over the limit of ${MAX_MEBIBYTES} MiB. ${advice}`);
  }
  return bytes;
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
