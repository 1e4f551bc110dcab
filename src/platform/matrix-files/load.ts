import {
  hasMatrixHeader,
  listed,
  MatrixFileError,
  MAX_MATRIX_BYTES,
  readMatrixFile,
  wholeFileError,
  type Matrix,
  type MatrixFile,
  type Model,
  type Names,
} from '../../engine';
import { packageFile } from '../package-files';
import { readBytes } from './read-bytes';
import { readSheets } from './workbook';

const SHIPPED = packageFile('schema', 'matrix.csv');

export const shippedMatrix = <N extends Names>(model: Model<N>): Matrix<N> =>
  parseMatrixFile(model, readBytes(SHIPPED), SHIPPED).matrix;

/** Reads a matrix file, by default the shipped one. Throws `MatrixFileError`. */
export async function loadMatrix<N extends Names>(
  model: Model<N>,
  file?: string,
): Promise<Matrix<N>> {
  return (await loadMatrixFile(model, file)).matrix;
}

export async function loadMatrixFile<N extends Names>(
  model: Model<N>,
  file = SHIPPED,
): Promise<MatrixFile<N>> {
  const bytes = readBytes(file);
  const isZip = bytes.toString('hex', 0, 4) === '504b0304' && bytes.length <= MAX_MATRIX_BYTES;
  if (!isZip) return parseMatrixFile(model, bytes, file);

  const sheets = await readSheets(bytes, file);
  const [sheet = sheets[0], ...others] = sheets.filter(({ csv }) => hasMatrixHeader(model, csv));
  // Taking the first could put last year's matrix in force.
  if (sheet && others.length > 0) {
    const names = listed([sheet, ...others].map(({ name }) => `"${name}"`));
    throw wholeFileError(file, `The sheets ${names} each hold a matrix. Save the right one alone.`);
  }
  return parseMatrixFile(
    model,
    Buffer.from(sheet?.csv ?? ''),
    `${file}, sheet "${sheet?.name ?? ''}"`,
  );
}

export function parseMatrixFile<N extends Names>(
  model: Model<N>,
  bytes: Buffer,
  file: string,
): MatrixFile<N> {
  try {
    return readMatrixFile(model, bytes, file);
  } catch (error) {
    if (!(error instanceof MatrixFileError)) throw error;
    const whereAllAre = 'run `permatrix matrix check` on the file to see all';
    throw new MatrixFileError(error.file, error.problems, whereAllAre);
  }
}
