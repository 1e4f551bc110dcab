import { useViewer } from '../../api/viewer';
import type { CellChange, Permission } from '../../generated/graphql';
import { t } from '../../words';
import { COLUMN_TITLES, rowTitleOf } from '../../words/names';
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
  return (
    <ul className="changed-cells" aria-label={t('Changed cells')}>
      {cells.map(({ permission, column, allowed }) => (
        <li key={`${permission} ${column}`}>
          <Verdict allowed={allowed} />{' '}
          <span>
            {rowTitle(permission)} <span className="muted">{column && COLUMN_TITLES[column]}</span>
          </span>
        </li>
      ))}
    </ul>
  );
}
