// What Permatrix's own server uses. It keeps plain cells, so its readers refuse conditions.
export * from './guard/describe';
export * from './guard/guard';
export type { FormerRights, GuardOptions, Hooks, Load } from './guard/options';
export type { Denial, Refusals } from './guard/refusals';
export { directivesOf } from './guard/sdl';
export { GuardError } from './guard/guard-error';
export { MAX_IDS } from './guard/subjects';
export { decode, MAX_MATRIX_BYTES } from './matrix/decode';
export * from './matrix/diff';
export { likenessToMatrix } from './matrix/likeness';
export { isFreeName } from './matrix/extra-roles';
export { readName } from './matrix/name';
export {
  parsePlainMatrix as parseMatrix,
  readPlainMatrixFile as readMatrixFile,
  type MatrixFile,
} from './matrix/parse';
export {
  formatProblem,
  MatrixFileError,
  problemAt,
  quote,
  wholeFileError,
  type MatrixProblem,
} from './matrix/problem';
export * from './matrix/show';
export { nameKey } from './matrix/spelling';
export { cellAt, possibleTables, type Cell as TableCell, type Table } from './matrix/table';
export { isVerdict } from './matrix/verdict';
export { ModelError } from './policy/check-model';
export type {
  ColumnWords,
  Condition,
  ExtraRoles,
  ModelDefinition,
  ResourceDefinition,
} from './policy/definition';
export { factsOf, NO_GROUP, type Facts, type Id, type Limits, type Person } from './policy/facts';
export { filterOfScope, translateFilter, type Dialect, type Filter } from './policy/filter';
export {
  buildMatrix,
  cellAllows,
  inheritedCell,
  modelOf,
  withImplied,
  type Matrix,
} from './policy/cells';
export * from './policy/model';
export * from './policy/offered';
export * from './policy/principal';
export * from './policy/reason';
export * from './policy/scope';
export * from './policy/words';
export type { WhereArguments } from './adapters/condition';
export * from './adapters/loader';
