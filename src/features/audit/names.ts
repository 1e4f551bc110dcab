import { shows, showsAsUse, tenants, users, type AuditEventRow, type Context } from '../../access';
import { scopeOf } from '../../engine';
import {
  allOf,
  anyOf,
  containing,
  FALSE,
  foldForSearch,
  isIn,
  TRUE,
  type NodeRow,
  type Sql,
  type Table,
} from '../../platform/db';
import { scopeCondition, typeOf, userSearch } from '../../resources';

// An event holds no name. A name comes from the object as it is now, for those who may see it.

type Named = NodeRow & { name: string };

/** The resource that gives an event's target its name: for a run, its pipeline. Null once it is gone. */
export async function namedTarget(
  context: Context,
  { targetId }: AuditEventRow,
): Promise<{ resource: string; row: Named } | null> {
  const { catalog } = context.services;
  const own = catalog.tableOfId(targetId ?? '');
  const target = own && (await context.load(own, targetId));
  if (!target) return null;
  const { table = own, column = 'id' } = own.ownedThrough ?? {};
  if (!catalog.resources.some((resource) => resource.table === table)) return null;
  const id = (target as unknown as Record<string, string>)[column] ?? null;
  const row = await context.load(table as Table<Named>, id);
  return row && { resource: typeOf(table), row };
}

export async function targetName(event: AuditEventRow, _args: unknown, context: Context) {
  const target = await namedTarget(context, event);
  return target && showsAsUse(context, target.resource, target.row) ? target.row.name : null;
}

/** A condition on events: their own text, or a name of their actor or target that the caller may see. */
export async function eventSearch(context: Context, text: string | null): Promise<Sql> {
  if (text === null) return TRUE;
  const { store, services, principal } = context;
  const among = (column: string, table: Table, where: Sql) =>
    isIn(column, store.valuesOf(table as Table<NodeRow>, 'id', where));
  const found = (table: Table) =>
    allOf([shown(context, table), table === users ? userSearch(context, text) : containing(text)]);
  const targets = services.catalog.resources.filter(({ table }) => table !== tenants);
  const tenant = await context.get(tenants, principal.tenantId);
  const isTenantFound =
    shows(principal, 'Tenant', tenant) && foldForSearch(tenant.name).includes(foldForSearch(text));
  return anyOf([
    containing(text),
    among('actorId', users, found(users)),
    ...targets.map(({ table }) => among('targetId', table, found(table))),
    ...services.catalog.tables.flatMap((table) => {
      const { ownedThrough: through } = table;
      return through && table.node
        ? among('targetId', table, among(through.column, through.table, found(through.table)))
        : [];
    }),
    isTenantFound ? isIn('targetId', [tenant.id]) : FALSE,
  ]);
}

/** The same rows as `shows` allows. */
export function shown({ store, principal }: Context, table: Table): Sql {
  const resource = typeOf(table);
  return anyOf(
    ['list', 'read'].flatMap((action) => {
      const permission = principal.model.permissionOf(resource, action);
      return permission
        ? scopeCondition(store, table, scopeOf(principal, resource, [permission]))
        : [];
    }),
  );
}
