export { findWarnings, formatWarnings, type Warning } from './findings';
export { lockOuts } from './findings/lock-outs';
export { loadMatrix, loadMatrixFile, shippedMatrix } from './load';
