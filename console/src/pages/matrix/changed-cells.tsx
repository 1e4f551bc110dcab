import { useOwnRoles, useViewer } from '../../api/viewer';
import type { CellChange, Permission } from '../../generated/graphql';
import { t } from '../../words';
import { rowTitleOf } from '../../words/names';
import { columnKeyIn, columnsWith, columnTitleOf, keyOf } from './columns';
import { Verdict } from './mark';

export function useRowTitle(): (permission: Permission) => string {
  const { permissionMatrix } = useViewer();
  return (permission) => {
    const row = permissionMatrix?.rows.find((one) => one.permission === permission);
    return row ? rowTitleOf(row.resource, row.action) : permission;
  };
}

/** Each cell with its new value. */
export function ChangedCells({ cells }: { cells: CellChange[] }) {
  const rowTitle = useRowTitle();
  const titles = new Map(
    columnsWith(useOwnRoles()).map((column) => [keyOf(column), columnTitleOf(column)]),
  );
  return (
    <ul className="changed-cells" aria-label={t('Changed cells')}>
      {cells.map((cell) => (
        <li key={`${cell.permission} ${columnKeyIn(cell)}`}>
          <Verdict allowed={cell.allowed} />{' '}
          <span>
            {rowTitle(cell.permission)}{' '}
            <span className="muted">{titles.get(columnKeyIn(cell)) ?? cell.role}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}
