import type { KeyboardEvent } from 'react';
import type { CellChange, MatrixColumn } from '../../generated/graphql';
import { t } from '../../words';
import { COLUMN_TITLES, titleOf } from '../../words/names';
import { isAbout } from './draft';
import { Mark } from './mark';
import { byResource, type Cell, type MatrixRow } from './rows';

const COLUMNS = Object.keys(COLUMN_TITLES) as MatrixColumn[];

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  ArrowUp: -COLUMNS.length,
  ArrowDown: COLUMNS.length,
};

function moveFocus(event: KeyboardEvent<HTMLTableElement>) {
  const step = STEPS[event.key];
  if (!step || event.altKey || event.metaKey) return;
  event.preventDefault();
  const cells = [...event.currentTarget.querySelectorAll('button')];
  cells[cells.findIndex((cell) => cell === event.target) + step]?.focus();
}

interface GridProps {
  rows: MatrixRow[];
  chosen: Cell | undefined;
  onChoose: (cell: Cell) => void;
  /** Shown in place of what the rows say. */
  changes: CellChange[];
  /** Set while the matrix is being edited. */
  onFlip: ((cell: Cell) => void) | undefined;
}

/** The cells are one stop for the Tab key; the arrow keys move among them. */
export function Grid({ rows, chosen, onChoose, changes, onFlip }: GridProps) {
  const tabStop = chosen ?? { row: rows[0], column: COLUMNS[0] };

  function cell(row: MatrixRow, column: MatrixColumn) {
    const change = changes.find((one) => isAbout(one, { row, column }));
    const allowed = change?.allowed ?? row.allowed.includes(column);
    const isTabStop = row.permission === tabStop.row?.permission && column === tabStop.column;
    const verdict = (allowed ? t('Allowed') : t('Denied')).toLowerCase();
    return (
      <td key={column}>
        <button
          className={`${allowed ? 'good' : 'bad'}${change ? ' changed' : ''}`}
          tabIndex={isTabStop ? 0 : -1}
          aria-pressed={onFlip && change !== undefined}
          aria-current={isTabStop && chosen !== undefined}
          aria-label={`${row.resource}.${row.action}, ${COLUMN_TITLES[column]}: ${verdict}`}
          onFocus={() => onChoose({ row, column })}
          onClick={() => {
            onChoose({ row, column });
            onFlip?.({ row, column });
          }}
        >
          <Mark allowed={allowed} />
        </button>
      </td>
    );
  }

  return (
    <table className="matrix card" aria-label={t('Permissions by column')} onKeyDown={moveFocus}>
      <thead>
        <tr>
          <th scope="col">{t('Permission')}</th>
          {COLUMNS.map((column) => (
            <th key={column} scope="col">
              <span>{COLUMN_TITLES[column]}</span>
            </th>
          ))}
        </tr>
      </thead>
      {byResource(rows).map(([resource, group]) => (
        <tbody key={resource}>
          <tr>
            <th scope="rowgroup" colSpan={COLUMNS.length + 1}>
              {titleOf(resource)}
            </th>
          </tr>
          {group.map((row) => (
            <tr key={row.permission}>
              <th scope="row">{titleOf(row.action)}</th>
              {COLUMNS.map((column) => cell(row, column))}
            </tr>
          ))}
        </tbody>
      ))}
    </table>
  );
}
