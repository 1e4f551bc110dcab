import type { MatrixColumn } from '../../generated/graphql';
import { COLUMN_TITLES, counted } from '../../words';
import { Verdict } from './mark';
import type { Cell } from './use-matrix';

const HOLDERS: Record<MatrixColumn, string> = {
  OWNER: 'The object’s owner. Toward their own record, a user holds this column alone.',
  GLOBAL_ADMIN: 'A global admin of the tenant.',
  WORKSPACE_ADMIN: 'An admin of the object’s workspace; of any workspace, if it lies in none.',
  WORKSPACE_MEMBER: 'A member of the object’s workspace who is not its admin.',
  NO_WORKSPACE_ROLE: 'Someone who holds no other column.',
};

export function CellDetails({
  cell: { row, column },
  onClose,
}: {
  cell: Cell;
  onClose: () => void;
}) {
  return (
    <section className="cell-details card" aria-label="The chosen cell">
      <div className="heading">
        <h2>
          {row.resource}.<wbr />
          {row.action}
        </h2>
        <button onClick={onClose}>Close</button>
      </div>
      <p>
        <Verdict allowed={row.allowed.includes(column)} /> <strong>{COLUMN_TITLES[column]}</strong>
      </p>
      <p className="muted">{HOLDERS[column]}</p>
      <h3>
        <code>{row.permission}</code> guards {counted(row.fields.length, 'field')}
      </h3>
      <ul tabIndex={0} aria-label="Guarded fields">
        {row.fields.map((field) => (
          <li key={field}>
            <code>{field}</code>
          </li>
        ))}
      </ul>
    </section>
  );
}
