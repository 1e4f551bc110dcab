import {
  isVerdict,
  likenessToMatrix,
  listed,
  MatrixFileError,
  readMatrixFile,
  wholeFileError,
  type Matrix,
  type MatrixFile,
  type Model,
  type Names,
} from '../../engine';
import { packageFile } from '../package-files';
import { readBytes } from './read-bytes';
import { isWorkbook, readSheets, type Sheet } from './workbook';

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
  if (!isWorkbook(bytes)) return parseMatrixFile(model, bytes, file);

  const sheet = sheetWithMatrix(model, await readSheets(bytes, file), file);
  const name = `${file}, sheet "${sheet?.name ?? ''}"`;
  const parse = (spreads: (text: string) => boolean) =>
    parseMatrixFile(model, Buffer.from(sheet?.shown(spreads) ?? ''), name);
  try {
    return parse(() => false);
  } catch (error) {
    if (!(error instanceof MatrixFileError)) throw error;
    // Only where cells are missing otherwise: a merged row number 1 also reads as a yes.
    return parse(isVerdict);
  }
}

function sheetWithMatrix(model: Model, sheets: Sheet[], file: string): Sheet | undefined {
  const likenesses = sheets.map(({ saved }) => likenessToMatrix(model, saved));
  const matrices = sheets.filter((_, at) => likenesses[at] === 'matrix');
  // Taking the first could put last year's matrix in force.
  if (matrices.length > 1) {
    const names = listed(matrices.map(({ name }) => `"${name}"`));
    throw wholeFileError(file, `The sheets ${names} each hold a matrix. Save the right one alone.`);
  }
  return matrices[0] ?? sheets[likenesses.indexOf('headings')] ?? sheets[0];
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
