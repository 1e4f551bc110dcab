import { builtInColumns, roles, shows, tenants, users, workspaces, type Context } from '../access';
import { factsOf, permissionsOn } from '../engine';
import { sql, TRUE, type NodeRow, type Table } from '../platform/db';
import { inEnglish, sentenceOf, type Sayable } from '../words';
import { longText } from './long-text';

type NoArguments = Record<string, unknown>;

export const permissionsField =
  (resource: string) =>
  (row: NodeRow, _args: NoArguments, { principal }: Context) =>
    permissionsOn(principal, resource, factsOf(principal.model, resource, row));

/** The resolver of a field that follows the id in a column. */
export const relation =
  <Column extends string, Row extends NodeRow>(table: Table<Row>, column: Column) =>
  (row: Record<Column, string | null>, _args: NoArguments, context: Context) =>
    context.load(table, row[column]);

export const byId =
  <Row extends NodeRow>(table: Table<Row>) =>
  (_parent: unknown, { id }: { id: string }, context: Context) =>
    context.get(table, id);

export const resourceFields = (resource: string) => ({
  permissions: permissionsField(resource),
  tenant: relation(tenants, 'tenantId'),
});

export const ownedFields = (resource: string) => ({
  ...resourceFields(resource),
  owner: relation(users, 'ownerId'),
});

export const describedFields = (resource: string) => ({
  ...ownedFields(resource),
  description: longText('description'),
});

export const inWorkspaceFields = (resource: string) => ({
  ...describedFields(resource),
  workspace: relation(workspaces, 'workspaceId'),
});

/** A resolver that gives null in place of a denial, which would tell that the workspace exists. */
export async function workspaceIfShown(
  { workspaceId }: { workspaceId: string | null },
  _args: unknown,
  context: Context,
) {
  const workspace = await context.load(workspaces, workspaceId);
  return workspace && shows(context.principal, 'Workspace', workspace) ? workspace : null;
}

/** The tenant's own roles among some columns of its matrix. */
export async function rolesNamed(context: Context, columns: readonly string[]) {
  if (builtInColumns(context.principal.model, columns).length === columns.length) return [];
  const all = await context.once('own roles', () =>
    context.store.select(roles, TRUE, { orderBy: sql`seq` }),
  );
  return all.filter(({ key }) => columns.includes(key));
}

/** Why a plan, gatekeeper or receiver does nothing now, in both forms. */
export function blockedFields<Row>(why: (context: Context, row: Row) => Promise<Sayable | null>) {
  const as =
    <Form>(form: (said: Sayable) => Form) =>
    async (row: Row, _args: unknown, context: Context) => {
      const said = await why(context, row);
      return said && form(said);
    };
  return { blockedReason: as(inEnglish), blockedSentence: as(sentenceOf) };
}
