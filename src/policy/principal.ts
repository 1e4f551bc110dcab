import type { Facts, Person, WorkspaceRole } from './facts';
import { BIT, columnsIn, type Column, type ColumnSet, type Matrix } from './matrix';
import type { Permission } from './permissions';

export interface Decision {
  /** The row asked about, or `TENANT_ACCESS` when that one already says no. */
  permission: Permission;
  allowed: boolean;
  held: Column[];
  grantedBy: Column[];
}

const ADMIN_COLUMNS = BIT.GLOBAL_ADMIN | BIT.WORKSPACE_ADMIN;

/** A person under a matrix. Every yes and no in the product comes from here. */
export class Principal {
  readonly tenant: Facts;
  /** Active, and with `Tenant.access`. Nobody else holds any column. */
  readonly admitted: boolean;
  private readonly highestRole: WorkspaceRole | undefined;

  constructor(
    readonly matrix: Matrix,
    readonly person: Person,
  ) {
    const ownerId = person.ownsTenant ? person.id : null;
    this.tenant = { tenantId: person.tenantId, ownerId, workspaceId: null, isUser: false };
    const roles = new Set(person.roles.values());
    this.highestRole = (['ADMIN', 'MEMBER'] as const).find((role) => roles.has(role));
    this.admitted = (this.columnsToward(this.tenant) & matrix.TENANT_ACCESS) !== 0;
  }

  allows(permission: Permission, facts: Facts): boolean {
    return this.granting(permission, facts) !== 0;
  }

  decide(permission: Permission, facts: Facts): Decision {
    const granting = this.granting(permission, facts);
    return {
      permission: this.admitted ? permission : 'TENANT_ACCESS',
      allowed: granting !== 0,
      held: columnsIn(this.columnsToward(this.admitted ? facts : this.tenant)),
      grantedBy: columnsIn(granting),
    };
  }

  /** The admin columns that allow it, if the person would be denied as a mere member. */
  adminColumnsNeeded(permission: Permission, facts: Facts): ColumnSet {
    const held = this.columnsToward(facts);
    const asMember =
      (held & ~ADMIN_COLUMNS) | (held & BIT.WORKSPACE_ADMIN ? BIT.WORKSPACE_MEMBER : 0);
    const anyway = ((asMember || BIT.NO_WORKSPACE_ROLE) & this.matrix[permission]) !== 0;
    return anyway ? 0 : this.granting(permission, facts) & ADMIN_COLUMNS;
  }

  /** Facts of an object that need not exist: this person's own, or someone else's. */
  imagine(owned: boolean, workspaceId: string | null, isUser = false): Facts {
    const { id, tenantId } = this.person;
    return { tenantId, ownerId: owned ? id : null, workspaceId, isUser };
  }

  private granting(permission: Permission, facts: Facts): ColumnSet {
    return this.admitted ? this.columnsToward(facts) & this.matrix[permission] : 0;
  }

  private columnsToward(facts: Facts): ColumnSet {
    const { person } = this;
    if (person.status !== 'ACTIVE' || person.tenantId !== facts.tenantId) return 0;
    const owns = facts.ownerId === person.id;
    if (owns && facts.isUser) return BIT.OWNER;

    const role =
      facts.workspaceId === null ? this.highestRole : person.roles.get(facts.workspaceId);
    const held =
      (owns ? BIT.OWNER : 0) |
      (person.isGlobalAdmin ? BIT.GLOBAL_ADMIN : 0) |
      (role === 'ADMIN' ? BIT.WORKSPACE_ADMIN : 0) |
      (role === 'MEMBER' ? BIT.WORKSPACE_MEMBER : 0);
    return held === 0 ? BIT.NO_WORKSPACE_ROLE : held;
  }
}
