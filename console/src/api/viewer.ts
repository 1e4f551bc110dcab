import { createContext, use } from 'react';
import { graphql } from '../generated';
import type { Permission, ViewerQuery } from '../generated/graphql';

export const ViewerDocument = graphql(`
  query Viewer {
    me {
      id
      name
      language
    }
    tenant {
      id
      slug
      name
      permissions
      maxTokenDays
    }
    permissionMatrix {
      rows {
        ...RowOfMatrix
      }
    }
    roles {
      nodes {
        ...OwnRole
      }
    }
    sendsMail
  }

  fragment RowOfMatrix on MatrixRow {
    permission
    resource
    action
    allowed
    impliedBy
    implied
    impliedRoles {
      key
    }
    onlyReads
    objectType
    needsWorkspace
  }

  fragment OwnRole on Role {
    id
    key
    name
    scope
    permissions
    possiblePermissions
  }
`);

export type Viewer = ViewerQuery & { me: NonNullable<ViewerQuery['me']> };

export const ViewerContext = createContext<Viewer | null>(null);

export function useViewer() {
  const viewer = use(ViewerContext);
  if (!viewer) throw new Error('useViewer needs a ViewerContext above it.');
  return {
    ...viewer,
    /** Whether the tenant's `permissions` hold this one. */
    may: (permission: Permission) => viewer.tenant?.permissions.includes(permission) ?? false,
  };
}

/** The tenant's own roles, oldest first. */
export const useOwnRoles = () => use(ViewerContext)?.roles?.nodes ?? [];

/** A row of the matrix, with all who have it, also by implication. Undefined before signing in. */
export function useMatrixRow(permission: unknown) {
  const row = use(ViewerContext)?.permissionMatrix?.rows.find(
    (each) => each.permission === permission,
  );
  const allowedRoles = useOwnRoles().filter(
    (role) =>
      row &&
      (role.permissions.includes(row.permission) ||
        row.impliedRoles.some(({ key }) => key === role.key)),
  );
  return row && { ...row, allowed: [...new Set([...row.allowed, ...row.implied])], allowedRoles };
}
