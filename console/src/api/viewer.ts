import { createContext, use } from 'react';
import { graphql } from '../generated';
import type { Permission, ViewerQuery } from '../generated/graphql';

export const ViewerDocument = graphql(`
  query Viewer {
    me {
      id
      name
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
        permission
        resource
        action
        allowed
      }
    }
    sendsMail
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

/** A row of the matrix. Undefined before signing in. */
export function useMatrixRow(permission: unknown) {
  return use(ViewerContext)?.permissionMatrix?.rows.find((row) => row.permission === permission);
}
