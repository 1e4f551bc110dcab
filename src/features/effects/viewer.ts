import {
  mayDo,
  shows,
  users,
  workspaces,
  type Affected,
  type Consequences,
  type Context,
  type Principal,
  type UserRow,
} from '../../access';
import type { EffectKind } from '../../generated/resolvers';
import type { ResourceRow } from '../../platform';
import type { NodeRow, Table } from '../../platform/db';
import { typeOf } from '../../resources';

/** What the maker of a change may learn of it, by their rights and the rows from before it. */
export class Viewer {
  /** Null for the operator, who has the whole database anyway. */
  private readonly principal: Principal | null;
  private readonly before = new Map<string, NodeRow>();
  readonly oversees: boolean;

  constructor(
    private readonly tx: Context,
    private readonly consequences: Consequences,
  ) {
    const principal = (this.principal = tx.request.isOperators ? null : tx.principal);
    this.oversees = principal?.allows('USER_LIST_ALL_STATUS', principal.tenant) ?? true;
    for (const { table } of tx.services.catalog.resources)
      for (const row of consequences.rowsBefore(table)) this.before.set(row.id, row);
  }

  /** An object that they could not list is counted only for someone who oversees the tenant. */
  async about(
    kind: EffectKind,
    table: Table<NodeRow>,
    id: string,
    identity = id,
  ): Promise<Affected[]> {
    // In a dry run, the id of a new service account would be nobody's.
    if (this.principal && this.consequences.newUserIds.includes(id))
      return [{ kind, identity, shown: null }];
    const row = (await this.rowOf(table, id)) as ResourceRow | null;
    if (row && (!this.principal || shows(this.principal, typeOf(table), row)))
      return [{ kind, identity, shown: { id, name: row.key ?? row.name } }];
    return this.oversees ? [{ kind, identity, shown: null }] : [];
  }

  /** For a row such as a run, which is read with the object that governs it, and goes by its key. */
  async aboutGoverned(
    kind: EffectKind,
    { ownedThrough }: Table,
    row: NodeRow,
  ): Promise<Affected[]> {
    const table = ownedThrough?.table as Table<NodeRow>;
    const governing = await this.rowOf(table, String(row[ownedThrough?.column as keyof NodeRow]));
    const isRead =
      governing && (!this.principal || mayDo(this.principal, typeOf(table), 'read', governing));
    if (isRead)
      return [{ kind, identity: row.id, shown: { id: row.id, name: governing.key ?? row.id } }];
    return this.oversees ? [{ kind, identity: row.id, shown: null }] : [];
  }

  /** A fact about a person is told only where `isSeen` says that a query would show it. */
  async aboutUser(
    kind: EffectKind,
    userId: string,
    identity: string,
    isSeen: boolean,
  ): Promise<Affected[]> {
    if (!isSeen && !this.oversees) return [];
    // Their names would list the group's members, and a dry run leaves no trace.
    const namesMembers = this.tx.transaction.action === 'mapDirectoryGroup' && !this.oversees;
    return namesMembers
      ? [{ kind, identity, shown: null }]
      : this.about(kind, users, userId, identity);
  }

  /** As `User.memberships` and `Workspace.members` would. */
  async seesRole(userId: string, workspaceId: string): Promise<boolean> {
    const workspace = await this.rowOf(workspaces, workspaceId);
    const permission = userId === this.principal?.id ? 'WORKSPACE_LIST' : 'WORKSPACE_READ';
    return workspace !== null && this.principal?.may(permission, workspace) === true;
  }

  /** As the two fields `roleAssignments` would. */
  async seesOwnRole(userId: string, workspaceId: string | null): Promise<boolean> {
    return (
      userId === this.principal?.id || (workspaceId !== null && this.seesRole(userId, workspaceId))
    );
  }

  seesGlobalAdmin = (user: UserRow) => this.principal?.may('USER_READ', user) === true;

  seesCredentialsOf = (userId: string) =>
    userId === this.principal?.id && this.principal.bounds === null;

  private async rowOf(table: Table<NodeRow>, id: string): Promise<NodeRow | null> {
    return this.before.get(id) ?? this.tx.load(table, id);
  }
}
