export { loadMatrix, parseMatrix } from './file/load';
export { formatProblem, MatrixFileError, type MatrixProblem } from './file/problem';
