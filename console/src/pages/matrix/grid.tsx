import type { KeyboardEvent } from 'react';
import { Link } from 'react-router';
import { inLanguage, say } from '../../../../src/words';
import type { CellChange } from '../../generated/graphql';
import { apiLanguage, t } from '../../words';
import { titleOf } from '../../words/names';
import { pathOfRole, SCOPES } from '../own-roles/role-link';
import {
  allows,
  applies,
  columnKeyIn,
  columnTitleOf,
  isBuiltIn,
  isImplied,
  keyOf,
  type Column,
} from './columns';
import { isAbout } from './draft';
import { Dash, Mark } from './mark';
import { byResource, type Cell, type MatrixRow } from './rows';
import { describeUse, shadeOf, type UseOfCell } from './usage';

function moveFocus(event: KeyboardEvent<HTMLTableElement>, width: number) {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (!step || event.altKey || event.metaKey) return;
  event.preventDefault();
  const cells = [...event.currentTarget.querySelectorAll('button')];
  cells[cells.findIndex((cell) => cell === event.target) + step]?.focus();
}

interface GridProps {
  rows: MatrixRow[];
  columns: Column[];
  usageOf: UseOfCell;
  chosen: Cell | undefined;
  onChoose: (cell: Cell) => void;
  /** Shown in place of what the rows say. */
  changes: CellChange[];
  /** Set while the matrix is being edited. */
  onFlip: ((cell: Cell) => void) | undefined;
}

/** The cells are one stop for the Tab key; the arrow keys move among them. */
export function Grid({ rows, columns, usageOf, chosen, onChoose, changes, onFlip }: GridProps) {
  const tabStop = chosen ?? { row: rows[0], column: 'OWNER' };

  function cell(row: MatrixRow, column: Column) {
    const change = changes.find((one) => isAbout(one, { row, column }));
    const allowedItself = change?.allowed ?? allows({ row, column });
    const implying = changes.find(
      (one) => one.permission === row.impliedBy && columnKeyIn(one) === keyOf(column),
    );
    const allowed = allowedItself || (implying?.allowed ?? isImplied({ row, column }));
    const isApplicable = applies({ row, column });
    const isTabStop =
      row.permission === tabStop.row?.permission && keyOf(column) === keyOf(tabStop.column);
    const [tone, verdict] = !isApplicable
      ? ['plain', t('Not applicable')]
      : allowedItself
        ? ['good', t('Allowed')]
        : allowed
          ? ['good implied', t('Allowed through another row')]
          : ['bad', t('Denied')];
    const use = change ? undefined : usageOf({ row, column });
    return (
      <td key={keyOf(column)}>
        <button
          className={`${use ? shadeOf(use) : tone}${change ? ' changed' : ''}`}
          title={use && describeUse(use)}
          tabIndex={isTabStop ? 0 : -1}
          aria-pressed={onFlip && change !== undefined}
          aria-current={isTabStop && chosen !== undefined}
          aria-label={`${inLanguage(apiLanguage, say('PERMISSION', { resource: row.resource, action: row.action }))}, ${columnTitleOf(column)}: ${verdict.toLowerCase()}`}
          onFocus={() => onChoose({ row, column })}
          onClick={() => {
            onChoose({ row, column });
            onFlip?.({ row, column });
          }}
        >
          {use?.people ?? (isApplicable ? <Mark allowed={allowed} /> : <Dash />)}
        </button>
      </td>
    );
  }

  return (
    <div className={columns.every(isBuiltIn) ? 'matrix-frame' : 'matrix-frame widened'}>
      <table
        className="matrix card"
        aria-label={t('Permissions by column')}
        onKeyDown={(event) => moveFocus(event, columns.length)}
      >
        <thead>
          <tr>
            <th scope="col">{t('Permission')}</th>
            {columns.map((column) => (
              <th key={keyOf(column)} scope="col">
                <span>
                  <Heading column={column} />
                </span>
              </th>
            ))}
          </tr>
        </thead>
        {byResource(rows).map(([resource, group]) => (
          <tbody key={resource}>
            <tr>
              <th scope="rowgroup" colSpan={columns.length + 1}>
                <span>{titleOf(resource)}</span>
              </th>
            </tr>
            {group.map((row) => (
              <tr key={row.permission}>
                <th scope="row">{titleOf(row.action)}</th>
                {columns.map((column) => cell(row, column))}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </div>
  );
}

/** The Tab key reaches the same links beside the matrix. */
function Heading({ column }: { column: Column }) {
  if (isBuiltIn(column)) return columnTitleOf(column);
  return (
    <Link to={pathOfRole(column)} tabIndex={-1} title={`${column.name} · ${SCOPES[column.scope]}`}>
      {column.name}
    </Link>
  );
}
