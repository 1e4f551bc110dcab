import type { MatrixColumn } from '../../generated/graphql';
import { rich, t } from '../../words';
import { COLUMN_TITLES } from '../../words/names';
import { Verdict } from './mark';
import type { Cell } from './rows';

const HOLDERS: Record<MatrixColumn, string> = {
  OWNER: t('The object’s owner. Toward their own record, a user holds this column alone.'),
  GLOBAL_ADMIN: t('A global admin of the tenant.'),
  WORKSPACE_ADMIN: t('An admin of the object’s workspace; of any workspace, if it lies in none.'),
  WORKSPACE_MEMBER: t('A member of the object’s workspace who is not its admin.'),
  NO_WORKSPACE_ROLE: t('Someone who holds no other column.'),
};

export function CellDetails({
  cell: { row, column },
  fields,
  onClose,
}: {
  cell: Cell;
  /** What the cell's row guards. */
  fields: string[];
  onClose: () => void;
}) {
  return (
    <section className="cell-details card" aria-label={t('The chosen cell')}>
      <div className="heading">
        <h2>
          {row.resource}.<wbr />
          {row.action}
        </h2>
        <button onClick={onClose}>{t('Close')}</button>
      </div>
      <p>
        <Verdict allowed={row.allowed.includes(column)} /> <strong>{COLUMN_TITLES[column]}</strong>
      </p>
      <p className="muted">{HOLDERS[column]}</p>
      <h3>
        {rich('{permission} guards {count, plural, one {# field} other {# fields}}', {
          permission: <code>{row.permission}</code>,
          count: fields.length,
        })}
      </h3>
      <ul tabIndex={0} aria-label={t('Guarded fields')}>
        {fields.map((field) => (
          <li key={field}>
            <code>{field}</code>
          </li>
        ))}
      </ul>
    </section>
  );
}
