import { buildMatrix as build, showMatrix as show } from '../../src/engine';
import { CATALOG } from '../../src/features';

// The engine's functions with the product's model filled in, and its columns as the API has them.
export const MODEL = CATALOG.model;
export const ROWS = MODEL.rows;
export const COLUMNS = MODEL.columns.map((column) => column.toUpperCase());
export const BIT = Object.fromEntries(COLUMNS.map((column, index) => [column, 2 ** index]));

export const showMatrix = (matrix, format, colour = false) => show(MODEL, matrix, format, colour);
export const matrixToCsv = (matrix) => showMatrix(matrix, 'csv');
export const buildMatrix = (isAllowed) =>
  build(MODEL, (row, column) => isAllowed(row, column.toUpperCase()));
