import type { GraphQLResolveInfo } from 'graphql';
import { workspaces, type NodeRow } from '../db';
import {
  factsOf,
  permissionOf,
  reasonFor,
  ROW,
  scopeOf,
  type Decision,
  type Facts,
  type Permission,
  type Principal,
  type Resource,
  type Scope,
  type StoredObject,
  type Wording,
} from '../policy';
import { NO_CALLER, type Context } from './context';
import { Forbidden, unauthenticated, type ApiError } from './errors';

/** What a row is asked of. Without an object, it is asked of someone else's. */
export interface Subject {
  object: NodeRow | null;
  workspace: NodeRow | null;
}

export function factsToward(
  principal: Principal,
  permission: Permission,
  { object, workspace }: Subject,
): Facts {
  const { toward } = ROW[permission];
  if (toward === 'Tenant') return principal.tenant;
  const found = toward === 'Workspace' ? (workspace ?? object) : object;
  if (found) return factsOf(toward, found, workspace?.id);
  return principal.imagine(false, workspace?.id ?? null, toward === 'User');
}

/** For the few checks that depend on what a mutation finds, and so fit in no directive. */
export async function authorize(
  tx: Context,
  permission: Permission,
  subject: Subject,
): Promise<void> {
  const facts = factsToward(tx.principal, permission, subject);
  if (!tx.principal.allows(permission, facts)) throw await denial(tx, permission, subject);
  tx.transaction.adminColumns |= tx.principal.adminColumnsNeeded(permission, facts);
}

export async function denial(
  context: Context,
  permission: Permission,
  subject: Subject,
): Promise<ApiError> {
  const principal = context.caller?.principal;
  if (principal?.person.status !== 'ACTIVE') return unauthenticated(NO_CALLER);
  const decision = principal.decide(permission, factsToward(principal, permission, subject));
  const reason = await reasonOf(context, decision, subject, 'you');
  return new Forbidden(reason, decision.permission, {
    actor: principal.person,
    target: subject.object ?? subject.workspace,
    workspaceId: subject.workspace?.id ?? null,
  });
}

/** It names the workspace only if the caller could have read its key there. */
export async function reasonOf(
  context: Context,
  decision: Decision,
  subject: Subject,
  who: Wording['who'],
): Promise<string> {
  const { permission } = decision;
  const { principal } = context;
  const { workspaceId } = factsToward(principal, permission, subject);
  let workspace: string | null = null;
  if (workspaceId !== null) {
    const found = await context.load(workspaces, workspaceId);
    const placeShows =
      subject.workspace !== null ||
      (subject.object && shows(principal, ROW[permission].toward, subject.object));
    workspace =
      found && placeShows && shows(principal, 'Workspace', found) ? found.key : 'that workspace';
  }
  return reasonFor(context.services.matrix, decision, { who, workspace });
}

/** Whether a person may see the object's summary. */
export function shows(principal: Principal, resource: Resource, object: StoredObject): boolean {
  const facts = factsOf(resource, object);
  return (
    (resource !== 'Tenant' && principal.allows(permissionOf(resource, 'list'), facts)) ||
    principal.allows(permissionOf(resource, 'read'), facts)
  );
}

/** The rows that the field's directives mark with `each`. */
export function rowsForEach(context: Context, info: GraphQLResolveInfo) {
  const coordinate = `${info.parentType.name}.${info.fieldName}`;
  const permissions = context.services.bindings.each.get(coordinate);
  if (!permissions) throw new Error(`${coordinate} filters a list, but no @can has each: true.`);
  return permissions;
}

export function scopeOfField(
  context: Context,
  info: GraphQLResolveInfo,
  onlyWorkspaceId?: string,
): Scope {
  const permissions = rowsForEach(context, info);
  return scopeOf(context.principal, ROW[permissions[0]].resource, permissions, onlyWorkspaceId);
}
