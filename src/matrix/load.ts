import type { Matrix } from '../context';
import type { OurNames } from '../db';
import {
  hasMatrixHeader,
  listed,
  MatrixFileError,
  MAX_MATRIX_BYTES,
  readMatrixFile,
  wholeFileError,
  type MatrixFile,
} from '../engine';
import { CATALOG } from '../features';
import { packageFile } from '../package-files';
import { readBytes } from './read-bytes';
import { readSheets } from './workbook';

const SHIPPED = packageFile('schema', 'matrix.csv');

export const shippedMatrix = (): Matrix => parseMatrixFile(readBytes(SHIPPED), SHIPPED).matrix;

/** Reads a matrix file, by default the shipped one. Throws `MatrixFileError`. */
export async function loadMatrix(file?: string): Promise<Matrix> {
  return (await loadMatrixFile(file)).matrix;
}

export async function loadMatrixFile(file = SHIPPED): Promise<MatrixFile<OurNames>> {
  const bytes = readBytes(file);
  const isZip = bytes.toString('hex', 0, 4) === '504b0304' && bytes.length <= MAX_MATRIX_BYTES;
  if (!isZip) return parseMatrixFile(bytes, file);

  const sheets = await readSheets(bytes, file);
  const [sheet = sheets[0], ...others] = sheets.filter(({ csv }) =>
    hasMatrixHeader(CATALOG.model, csv),
  );
  // Taking the first could put last year's matrix in force.
  if (sheet && others.length > 0) {
    const names = listed([sheet, ...others].map(({ name }) => `"${name}"`));
    throw wholeFileError(file, `The sheets ${names} each hold a matrix. Save the right one alone.`);
  }
  return parseMatrixFile(Buffer.from(sheet?.csv ?? ''), `${file}, sheet "${sheet?.name ?? ''}"`);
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
