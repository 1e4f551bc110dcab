import type { CellChange, MatrixColumn, OwnRoleFragment } from '../../generated/graphql';
import { COLUMN_TITLES } from '../../words/names';
import type { Cell } from './rows';

/** A built-in column, or one of the tenant's own roles. */
export type Column = MatrixColumn | OwnRoleFragment;

export const isBuiltIn = (column: Column) => typeof column === 'string';

export const columnsWith = (roles: OwnRoleFragment[]): Column[] => [
  ...(Object.keys(COLUMN_TITLES) as MatrixColumn[]),
  ...roles,
];

/** No two are alike, since a role's key is in lower case. */
export const keyOf = (column: Column) => (isBuiltIn(column) ? column : column.key);

export const columnKeyIn = ({ column, role }: CellChange) => column ?? role ?? '';

export const columnTitleOf = (column: Column) =>
  isBuiltIn(column) ? COLUMN_TITLES[column] : column.name;

export const allows = ({ row, column }: Cell) =>
  isBuiltIn(column) ? row.allowed.includes(column) : column.permissions.includes(row.permission);

/** Whether the column has the row through another, whatever its own cell says. */
export const isImplied = ({ row, column }: Cell) =>
  isBuiltIn(column)
    ? row.implied.includes(column)
    : row.impliedRoles.some(({ key }) => key === column.key);

/** A role that counts in one workspace has no cell in a row about anything else. */
export const applies = ({ row, column }: Cell) =>
  isBuiltIn(column) || column.possiblePermissions.includes(row.permission);
