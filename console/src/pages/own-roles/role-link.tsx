import { Link } from 'react-router';
import type { RoleScope } from '../../generated/graphql';
import { t } from '../../words';

export const SCOPES: Record<RoleScope, string> = {
  TENANT: t('In the whole tenant'),
  WORKSPACE: t('In one workspace'),
};

export const pathOfRole = ({ key }: { key: string }) => `/roles/${key}`;

export function RoleLink({ role }: { role: { key: string; name: string } }) {
  return <Link to={pathOfRole(role)}>{role.name}</Link>;
}

/** What a request or a certification item has of an own role. */
export interface NamesRole {
  role: { key: string; name: string } | null;
  roleKey: string;
}

export function NamedRole({ role, roleKey }: NamesRole) {
  return role ? <RoleLink role={role} /> : <code>{roleKey}</code>;
}
