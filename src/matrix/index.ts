export { diffMatrices, formatDiff, type GuardedFields, type RowChange } from './diff';
export { loadMatrix, parseMatrix } from './file/load';
export { formatProblem, MatrixFileError, type MatrixProblem } from './file/problem';
export { findWarnings, formatWarnings, type Warning } from './findings';
export { lockOuts } from './findings/lock-outs';
export { MATRIX_FORMATS, showMatrix, wantsColour, type MatrixFormat } from './show';
