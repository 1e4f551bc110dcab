import type { Resource } from './permissions';

export type UserStatus = 'INVITED' | 'ACTIVE' | 'SUSPENDED' | 'DISABLED';
export type WorkspaceRole = 'ADMIN' | 'MEMBER';

/** All that the policy knows of a person. */
export interface Person {
  id: string;
  tenantId: string;
  status: UserStatus;
  isGlobalAdmin: boolean;
  ownsTenant: boolean;
  /** By workspace id. */
  roles: ReadonlyMap<string, WorkspaceRole>;
}

/** All that the policy knows of an object. */
export interface Facts {
  tenantId: string;
  ownerId: string | null;
  workspaceId: string | null;
  isUser: boolean;
}

export interface StoredObject {
  id: string;
  tenantId?: string;
  ownerId?: string | null;
  workspaceId?: string | null;
}

/** `namedWorkspaceId` serves the User rows that name a workspace. */
export function factsOf(
  resource: Resource,
  object: StoredObject,
  namedWorkspaceId: string | null = null,
): Facts {
  // An object without a tenant matches nobody's, so it is denied to all.
  const tenantId = resource === 'Tenant' ? object.id : (object.tenantId ?? '');
  if (resource === 'User') {
    return { tenantId, ownerId: object.id, workspaceId: namedWorkspaceId, isUser: true };
  }
  return {
    tenantId,
    ownerId: object.ownerId ?? null,
    workspaceId: resource === 'Workspace' ? object.id : (object.workspaceId ?? null),
    isUser: false,
  };
}
