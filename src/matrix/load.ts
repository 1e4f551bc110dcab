import type { Matrix } from '../context';
import type { OurNames } from '../db';
import { MatrixFileError, readMatrixFile, type MatrixFile } from '../engine';
import { CATALOG } from '../features';
import { packageFile } from '../package-files';
import { readBytes } from './read-bytes';

/** Reads a matrix file, by default the shipped one. Throws `MatrixFileError`. */
export function loadMatrix(file?: string): Matrix {
  return loadMatrixFile(file).matrix;
}

export function loadMatrixFile(file = packageFile('schema', 'matrix.csv')): MatrixFile<OurNames> {
  return parseMatrixFile(readBytes(file), file);
}

export function parseMatrixFile(bytes: Buffer, file: string): MatrixFile<OurNames> {
  try {
    return readMatrixFile(CATALOG.model, bytes, file);
  } catch (error) {
    if (!(error instanceof MatrixFileError)) throw error;
    const whereAllAre = 'run `permatrix matrix check` on the file to see all';
    throw new MatrixFileError(error.file, error.problems, whereAllAre);
  }
}
