import type { GraphQLResolveInfo } from 'graphql';
import { scopeOf, type Scope, type Subject as AnySubject } from '../engine';
import type { Permission } from '../generated/resolvers';
import { ApiError, unauthenticated } from '../platform';
import type { NodeRow } from '../platform/db';
import { together, type Sayable, type Sentence } from '../words';
import { type Context } from './context';
import { factorNotSetUp } from './factor-rule';
import { columnsNeeded, type Principal } from './policy';
import { reasonSentence } from './reason';
import { tenants, workspaces } from './tables/people';
import { allowsUse, mayUse, noteUseOfScope } from './uses';

/** What a permission is asked of. Without an object, it is asked of someone else's. */
export type Subject = AnySubject<NodeRow>;

/** For the few checks that depend on what a mutation finds, and so fit in no directive. */
export async function authorize(
  tx: Context,
  permission: Permission,
  subject: Subject,
  opening?: Sayable,
): Promise<void> {
  const { principal } = tx;
  if (!allowsUse(tx, permission, principal.factsToward(permission, subject)))
    throw await denial(tx, permission, subject, opening);
  noteAllowed(tx, permission, subject);
}

export type Need = readonly [Permission, Subject];

export const meets = (principal: Principal, needs: readonly Need[]) =>
  needs.every(([permission, subject]) =>
    principal.allows(permission, principal.factsToward(permission, subject)),
  );

/** What the server, the operator or a directory does needs no permission. */
export async function authorizeActor(
  tx: Context,
  needs: readonly Need[],
  opening?: Sayable,
): Promise<void> {
  if (tx.actor)
    for (const [permission, subject] of needs) await authorize(tx, permission, subject, opening);
}

/** Keeps what the audit event and the mutation's result need to know of a check that passed. */
export function noteAllowed(tx: Context, permission: Permission, subject: Subject): void {
  const { principal, transaction } = tx;
  const facts = principal.factsToward(permission, subject);
  transaction.firstAsked ??= { permission, subject };
  const held = principal.columnsToward(facts);
  transaction.adminColumns |=
    columnsNeeded(principal, held, principal.cells[permission]) &
    principal.granting(permission, facts) &
    ~principal.model.extraBits;
  for (const row of [subject.object, subject.group]) {
    if (row) transaction.checked.set(row.id, row);
  }
}

/** `opening` goes ahead of the reason, where the permission alone would not tell what the trouble is. */
export async function denial(
  context: Context,
  permission: Permission,
  subject: Subject,
  opening?: Sayable,
): Promise<ApiError> {
  const principal = context.caller?.principal;
  if (!principal?.isActive) return unauthenticated('NO_CALLER');
  if (context.caller?.mustSetUpFactor && !principal.admitted) return factorNotSetUp();
  const decision = principal.decide(permission, principal.factsToward(permission, subject));
  const reason = await reasonOf(context, principal, permission, subject);
  const first = context.executor.inTransaction ? context.transaction.firstAsked : null;
  const { object, group } = first?.subject ?? subject;
  const { resource, action } = principal.model.row(first?.permission ?? permission);
  const changesTenant = resource === 'Tenant' && (action === 'edit' || action === 'delete');
  return new Forbidden(together(opening, reason), decision.permission, {
    actor: principal,
    target: changesTenant ? await context.load(tenants, principal.tenantId) : (object ?? group),
    workspaceId: (group ?? subject.group)?.id ?? null,
  });
}

/** Why `asked` has or lacks a permission. It names the workspace only if the caller could read its key. */
export async function reasonOf(
  context: Context,
  asked: Principal,
  permission: Permission,
  subject: Subject,
): Promise<Sentence> {
  const { principal } = context;
  const { toward } = principal.model.row(permission);
  const facts = asked.factsToward(permission, subject);
  const workspace = await context.load(workspaces, facts.groupId);
  const workspaceShows =
    subject.group !== null ||
    (subject.object !== null && toward !== null && shows(principal, toward, subject.object));
  const isNamed = workspace && workspaceShows && shows(principal, 'Workspace', workspace);
  return reasonSentence(asked, permission, facts, {
    who: asked.id === principal.id ? 'you' : 'they',
    key: isNamed ? workspace.key : undefined,
  });
}

/** Whether a person may see the object's summary. */
export function shows(principal: Principal, resource: string, object: object): boolean {
  return ['list', 'read'].some((action) => mayDo(principal, resource, action, object));
}

/** The same, where the summary is then shown, and so a permission is used. */
export function showsAsUse(
  context: Context,
  resource: string,
  object: object,
  principal = context.principal,
): boolean {
  const [list, read] = ['list', 'read'].map((each) => principal.model.permissionOf(resource, each));
  const first = list ?? read;
  if (!first) return false;
  const facts = principal.factsToward(first, { object, group: null });
  return principal.use(first, facts, context.usesOf(principal), list && read);
}

/** Whether the caller may review everyone's access. */
export const oversees = ({ principal }: Context) =>
  principal.allows('USER_LIST_ALL_STATUS', principal.tenant);

/** False if the resource has no such action. */
export function mayDo(
  principal: Principal,
  resource: string,
  action: string,
  object: object,
): boolean {
  const permission = principal.model.permissionOf(resource, action);
  return permission !== undefined && principal.may(permission, object);
}

/**
 * The permissions which the field's directives mark with `each`. Sorting or filtering by a field reads
 * it, so where one of `alsoRead` is a detail, `read` is among them too.
 */
function permissionsOfField(
  { services, principal }: Context,
  info: GraphQLResolveInfo,
  alsoRead: (string | null)[] = [],
): readonly [Permission, ...Permission[]] {
  const coordinate = `${info.parentType.name}.${info.fieldName}`;
  const permissions = services.bindings.each.get(coordinate);
  if (!permissions) throw new Error(`${coordinate} filters a list, but no @can has each: true.`);
  const { resource } = principal.model.row(permissions[0]);
  const read = principal.model.permissionOf(resource, 'read');
  const details = read ? services.bindings.fields[read] : [];
  const readsDetail = alsoRead.some(
    (field) => field !== null && details.includes(`${resource}.${field}`),
  );
  return read && readsDetail ? [...permissions, read] : permissions;
}

/** The objects that pass those permissions. */
export function scopeOfField(
  context: Context,
  info: GraphQLResolveInfo,
  onlyWorkspaceId?: string,
  alsoRead?: (string | null)[],
): Scope {
  const { principal } = context;
  const permissions = permissionsOfField(context, info, alsoRead);
  const { resource } = principal.model.row(permissions[0]);
  return scopeOf(principal, resource, permissions, onlyWorkspaceId);
}

/** Notes that those permissions were used: on `rows`, or without them on the scope as a whole. */
export function noteUseOfField(
  context: Context,
  info: GraphQLResolveInfo,
  rows: readonly object[] | null,
  onlyWorkspaceId?: string,
  alsoRead?: (string | null)[],
): void {
  if (!context.usesOf(context.principal)) return;
  for (const permission of permissionsOfField(context, info, alsoRead)) {
    if (!rows) noteUseOfScope(context, permission, onlyWorkspaceId);
    else for (const row of rows) mayUse(context, permission, row);
  }
}

export class Forbidden extends ApiError {
  constructor(
    said: Sayable,
    readonly permission: Permission,
    /** For the audit log, not for the client. */
    readonly about: { actor: Principal; target: NodeRow | null; workspaceId: string | null },
  ) {
    super('FORBIDDEN', said, { permission });
  }
}
