// The library. Each name here is a promise to its users: see docs/library.md.
export {
  defineModel,
  describeGuards,
  digestOf,
  directivesOf,
  guard,
  GuardError,
  MatrixFileError,
  ModelError,
  parseMatrix,
  readMatrixFile,
  showMatrix,
  typeormLoader,
} from './engine';
export type {
  Access,
  Explanation,
  Filter,
  GuardOptions,
  Load,
  Matrix,
  MatrixProblem,
  Model,
  ModelDefinition,
  PermissionOf,
  Person,
  PersonOf,
} from './engine';
