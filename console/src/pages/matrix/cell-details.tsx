import type { MatrixColumn, RoleScope } from '../../generated/graphql';
import { rich, t } from '../../words';
import { RoleLink } from '../own-roles/role-link';
import { useRowTitle } from './changed-cells';
import { allows, applies, columnTitleOf, isBuiltIn, isImplied } from './columns';
import { NotApplicable, Verdict } from './mark';
import type { Cell } from './rows';
import { describeUse, type CellUse } from './usage';

const HOLDERS: Record<MatrixColumn | RoleScope, string> = {
  OWNER: t('The object’s owner. Toward their own record, a user holds this column alone.'),
  GLOBAL_ADMIN: t('A global admin of the tenant.'),
  WORKSPACE_ADMIN: t('An admin of the object’s workspace; of any workspace, if it lies in none.'),
  WORKSPACE_MEMBER: t('A member of the object’s workspace who is not its admin.'),
  NO_WORKSPACE_ROLE: t('Someone who holds no other column.'),
  TENANT: t('Someone who was given this role. It counts for every object of the tenant.'),
  WORKSPACE: t('Someone who was given this role in the object’s workspace. It counts only there.'),
};

export function CellDetails({
  cell: { row, column },
  use,
  fields,
  onClose,
}: {
  cell: Cell;
  use: CellUse | undefined;
  /** What the cell's row guards. */
  fields: string[];
  onClose: () => void;
}) {
  const rowTitle = useRowTitle();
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
        {applies({ row, column }) ? (
          <Verdict allowed={allows({ row, column }) || isImplied({ row, column })} />
        ) : (
          <NotApplicable />
        )}{' '}
        <strong>{isBuiltIn(column) ? columnTitleOf(column) : <RoleLink role={column} />}</strong>
      </p>
      <p className="muted">{HOLDERS[isBuiltIn(column) ? column : column.scope]}</p>
      {row.impliedBy && (
        <p>
          {t('Whoever has “{row}” has this too, whatever this cell says.', {
            row: rowTitle(row.impliedBy),
          })}
        </p>
      )}
      {use && <p>{describeUse(use)}</p>}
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
