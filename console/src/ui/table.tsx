import type { ReactNode } from 'react';
import { t } from '../words';

/** What each column shows, by its title. */
export type Columns<Row> = Record<string, ((row: Row) => ReactNode) | false>;

export interface TableProps<Row> {
  /** What the rows are, in the plural: `people`. */
  noun: string;
  rowKey: (row: Row) => string | undefined;
  columns: Columns<Row>;
  actions?: (row: Row) => ReactNode;
}

export function Table<Row>({
  noun,
  rows,
  rowKey,
  columns,
  actions,
}: TableProps<Row> & { rows: Row[] }) {
  const shown = Object.entries(columns).flatMap(([title, cell]) => (cell ? [{ title, cell }] : []));
  return (
    <table className="rows card" aria-label={noun}>
      <thead>
        <tr>
          {shown.map(({ title }) => (
            <th key={title} scope="col">
              {title}
            </th>
          ))}
          {actions && (
            <th scope="col">
              <span className="unseen">{t('Actions')}</span>
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <tr key={rowKey(row) ?? index}>
            {shown.map(({ title, cell }) => (
              <td key={title} data-title={title}>
                <div>{cell(row)}</div>
              </td>
            ))}
            {actions && (
              <td>
                <div className="actions">{actions(row)}</div>
              </td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
