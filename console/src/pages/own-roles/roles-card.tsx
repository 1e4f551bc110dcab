import type { OwnRoleFragment } from '../../generated/graphql';
import { t } from '../../words';
import { AddRole } from './add-role';
import { RoleLink } from './role-link';

/** Stands beside the matrix's columns. */
export function RolesCard({ roles, mayAdd }: { roles: OwnRoleFragment[]; mayAdd: boolean }) {
  if (roles.length === 0 && !mayAdd) return null;
  return (
    <div className="own-roles card">
      <div className="heading">
        <h2>{t('Own roles')}</h2>
        {mayAdd && <AddRole />}
      </div>
      {roles.length === 0 ? (
        <p className="muted">{t('Further columns, such as one for an auditor.')}</p>
      ) : (
        <ul aria-label={t('Own roles')}>
          {roles.map((role) => (
            <li key={role.id}>
              <RoleLink role={role} />
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
