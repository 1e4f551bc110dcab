import type { Permission } from '../../generated/resolvers';
import { childrenOf, conflict } from '../../platform';
import type { NodeRow } from '../../platform/db';
import { together } from '../../words';
import { authorize, denial, Forbidden, noteAllowed, type Need } from '../checks';
import type { Context } from '../context';
import type { Model } from '../policy';
import { workspaces, type UserRow, type WorkspaceRow } from '../tables/people';
import { mayUse } from '../uses';
import { endOfRight } from './ends';
import type { StarterLinks } from './lending';

// A service account gives no rights and is no person. The door asks both unless a verb is exempt.

export function assertActorIsPerson({ caller }: Context): void {
  if (!caller || !('serviceWorkspaceId' in caller.principal.person)) return;
  const about = { actor: caller.principal, target: null, workspaceId: null };
  throw new Forbidden('NOT_BY_SERVICE_ACCOUNT', 'TENANT_ACCESS', about);
}

export function assertPerson(target: object | null): void {
  if ((target as Partial<UserRow> | null)?.serviceWorkspaceId != null)
    throw conflict('FOR_PEOPLE_ONLY');
}

export function assertBelongsIn(
  { serviceWorkspaceId }: UserRow,
  workspace: WorkspaceRow | null,
): void {
  if (serviceWorkspaceId !== null && serviceWorkspaceId !== workspace?.id)
    throw conflict('OUTSIDE_ACCOUNTS_WORKSPACE');
}

/** Whoever may edit a workspace manages its service accounts. Gives that workspace. */
export async function authorizeManaging(context: Context, account: UserRow): Promise<WorkspaceRow> {
  const workspace = await context.get(workspaces, account.serviceWorkspaceId ?? '');
  const subject = { object: workspace, group: null };
  if (!mayUse(context, 'WORKSPACE_EDIT', workspace))
    throw await denial(context, 'WORKSPACE_EDIT', subject);
  if (context.executor.inTransaction) noteAllowed(context, 'WORKSPACE_EDIT', subject);
  return workspace;
}

/** Each permission on everything in the workspace, whoever owns it. */
function needsOfToken(model: Model, workspace: WorkspaceRow, permissions: readonly Permission[]) {
  return permissions.map((permission): Need => {
    const isThere = model.concernsGroup(model.row(permission));
    return [permission, { object: null, group: isThere ? { ...workspace, ownerId: null } : null }];
  });
}

/** From when a user could no longer issue a service account's token with these permissions. */
export function endOfRightToToken(
  tx: Context,
  userId: string,
  workspace: WorkspaceRow,
  permissions: readonly Permission[],
): Promise<number> {
  const needs = needsOfToken(tx.services.catalog.model, workspace, permissions);
  const managing: Need = ['WORKSPACE_EDIT', { object: workspace, group: null }];
  return endOfRight(tx, userId, [managing, ...needs], { asOwner: false });
}

/** Checks the actor's right to issue such a token. Gives when that right ends. */
export async function authorizeServiceToken(
  tx: Context,
  account: UserRow,
  permissions: readonly Permission[],
): Promise<number> {
  const workspace = await authorizeManaging(tx, account);
  const opening = 'ISSUER_NEEDS_ALL';
  for (const need of needsOfToken(tx.services.catalog.model, workspace, permissions))
    await authorize(tx, ...need, opening);
  const end = await endOfRightToToken(tx, tx.userId, workspace, permissions);
  if (end > tx.services.now()) return end;
  const about = { actor: tx.principal, target: account, workspaceId: workspace.id };
  throw new Forbidden(together(opening, 'ONLY_AS_TENANT_OWNER'), 'TENANT_ACCESS', about);
}

/** From when a user could no longer issue the URL of a starter that someone else owns. */
export async function endOfRightToUrl(
  tx: Context,
  userId: string,
  { pipelines }: StarterLinks,
  starter: NodeRow,
): Promise<number> {
  const edit = tx.services.catalog.model.permissionOf(pipelines.parent.node?.type ?? '', 'edit');
  if (!edit) return tx.services.now();
  const started = await childrenOf(tx, pipelines, starter.id);
  return endOfRight(tx, userId, [
    [edit, { object: starter, group: null }],
    // Pipelines may be added later, so the starter stands for them while it has none.
    ...(started.length > 0 ? started : [starter]).map((object): Need => [
      'PIPELINE_MANUAL_TRIGGER_EXECUTION',
      { object, group: null },
    ]),
  ]);
}
