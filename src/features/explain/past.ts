import {
  entriesAt,
  ledger,
  memberships,
  personOf,
  matrixOf,
  roleAssignments,
  serverMatrixAt,
  users,
  type Context,
  type LedgerRow,
  type Matrix,
  type Principal,
} from '../../access';
import { Principal as AnyPrincipal } from '../../engine';
import { badInput, formatInstant, groupedBy, notFound } from '../../platform';
import { isIdOf, sql, type NodeRow, type Table } from '../../platform/db';
import { say } from '../../words';

/** The caller's tenant as the ledger has it for one instant. */
export class Past {
  private constructor(
    private readonly context: Context,
    private readonly at: number,
    private readonly tenant: LedgerRow,
    private readonly matrix: Matrix,
  ) {}

  static async at(context: Context, at: number): Promise<Past> {
    const { store, services, principal, executor } = context;
    const [tenant] = at > services.now() ? [] : await entriesAt(store, [principal.tenantId], at);
    if (tenant) {
      const then = { catalog: services.catalog, matrix: await serverMatrixAt(context, at) };
      const matrix = await matrixOf(then, executor, tenant.tenantId, tenant.matrixVersionId);
      return new Past(context, at, tenant, matrix);
    }
    const orderBy = sql`since`;
    const first = await store.first(ledger, { subjectId: principal.tenantId }, { orderBy });
    const earliest = formatInstant(first?.since ?? services.now());
    throw badInput('at', say('BEFORE_THE_RECORD', { earliest }));
  }

  /** All that a decision reads of the object. */
  async get(table: Table<NodeRow>, id: string, field = 'id'): Promise<NodeRow> {
    const entries = isIdOf(table, id) ? await entriesAt(this.context.store, [id], this.at) : [];
    const entry = entries.find(({ source }) => source === table.name);
    if (!entry) throw notFound(field);
    return { ...entry, id };
  }

  /** Those of the users who existed. */
  async principalsOf(ids: readonly string[]): Promise<Principal[]> {
    const { store, services } = this.context;
    const { tenantId, ownerId } = this.tenant;
    const all = await entriesAt(store, ids, this.at);
    const principals = [];
    for (const entries of groupedBy(ids, all, ({ subjectId }) => subjectId)) {
      const from = (table: Table) => entries.filter(({ source }) => source === table.name);
      const [user] = from(users);
      if (!user?.status) continue;
      const person = personOf({
        ...{ id: user.subjectId, tenantId, status: user.status },
        isGlobalAdmin: user.globalAdminSince !== null,
        serviceWorkspaceId: user.workspaceId,
        ownsTenant: user.subjectId === ownerId,
        roles: from(memberships).map(({ workspaceId, role }) => [workspaceId ?? '', role]),
        ownRoles: from(roleAssignments).map((each) => ({ ...each, roleKey: each.roleKey ?? '' })),
      });
      principals.push(new AnyPrincipal(services.catalog.model, this.matrix, person));
    }
    return principals;
  }
}
