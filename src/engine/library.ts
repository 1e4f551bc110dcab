// The library. Each name here is a promise to its users: see docs/library.md.
export type { Lists } from './adapters/sql';
export { typeormLoader } from './adapters/loader';
export { describeGuards } from './guard/describe';
export { guard, type Access, type Selection } from './guard/guard';
export { GuardError } from './guard/guard-error';
export type { GuardOptions, Load } from './guard/options';
export { directivesOf } from './guard/sdl';
export { parseMatrix, readMatrixFile } from './matrix/parse';
export { MatrixFileError, type MatrixProblem } from './matrix/problem';
export { digestOf, showMatrix } from './matrix/show';
export { testMatrix, type MatrixReport, type MatrixTable } from './matrix/test-matrix';
export type { Matrix } from './policy/cells';
export { ModelError } from './policy/check-model';
export type { ModelDefinition } from './policy/definition';
export type { Limits, Person } from './policy/facts';
export {
  translateFilter,
  type AnyFilter,
  type Dialect,
  type Filter,
  type Test,
} from './policy/filter';
export { defineModel, type Model, type PermissionOf, type PersonOf } from './policy/model';
export type { Explanation } from './policy/question';
