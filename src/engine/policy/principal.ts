import {
  factsOf,
  idIn,
  idOf,
  NO_GROUP,
  ONLY_TENANT,
  type Details,
  type Facts,
  type Person,
} from './facts';
import { Bounds } from './limits';
import {
  allConditionsOf,
  conditionsOf,
  modelOf,
  withImplied,
  type Conditions,
  type Matrix,
} from './cells';
import { columnsMet, failedTerm, textOfTerm } from './conditions';
import { OWNER_BIT, type Column, type ColumnSet, type Model, type Names } from './model';

export interface Decision<N extends Names = Names> {
  /** The row asked about, or the model's `admission` when that one already says no. */
  permission: N['permission'];
  allowed: boolean;
  held: Column<N>[];
  grantedBy: Column<N>[];
}

/** What a row is asked of. Without an object, it is asked of someone else's. */
export interface Subject<Item extends object = object> {
  object: Item | null;
  group: Item | null;
  /** The object's type, where a row of the tenant may be asked of an object from elsewhere. */
  type?: string;
}

/** Hears that a permission was allowed and acted on. `orElse` would have done as well. */
export interface Uses<N extends Names = Names> {
  add(permission: N['permission'], held: ColumnSet, orElse?: N['permission']): void;
}

/** A person under a matrix. Every yes and no comes from here. */
export class Principal<N extends Names = Names> {
  /** With the extra roles of the matrix. */
  readonly model: Model<N>;
  readonly id: string;
  readonly tenantId: string;
  /** The facts of their tenant. */
  readonly tenant: Facts;
  /** Whether they hold any column: they have an id, a tenant and the active status. */
  readonly isActive: boolean;
  /** Whether they are active and have the model's `admission`. Nobody else is allowed anything. */
  readonly admitted: boolean;
  /** Null for a person without limits. */
  readonly bounds: Bounds | null;
  /** The matrix as it decides, with the cells that rows imply. */
  readonly cells: Matrix<N>;
  /** What they hold where they hold nothing else. */
  readonly fallback: ColumnSet;
  private readonly roles: ColumnSet = 0;
  private readonly groups: Person['groups'];
  private readonly extrasByGroup: Map<string, ColumnSet> | undefined;
  private readonly conditions: Conditions | undefined;
  private highestRole: ColumnSet | undefined;

  constructor(
    given: Model<N>,
    readonly matrix: Matrix<N>,
    readonly person: Person<N>,
  ) {
    const model = (this.model = modelOf(given, matrix));
    const { tenant, activeStatus, admission } = model.definition;
    this.id = idOf(person.id) ?? '';
    this.tenantId = tenant === undefined ? ONLY_TENANT : (idOf(person.tenantId) ?? '');
    this.isActive =
      this.id !== '' &&
      (tenant === undefined || this.tenantId !== '') &&
      (activeStatus === undefined || person.status === activeStatus);
    for (const role of person.roles ?? []) this.roles |= model.roleBits.get(role) ?? 0;
    for (const { role, groupId } of person.extraRoles ?? []) {
      const bit = model.columns.includes(role) ? model.bitOf(role) & model.extraBits : 0;
      const [isOfGroup, id] = [(bit & model.groupExtraBits) !== 0, idOf(groupId ?? null)];
      if (!isOfGroup && id === null) this.roles |= bit;
      else if (isOfGroup && id)
        (this.extrasByGroup ??= new Map()).set(id, (this.extrasByGroup.get(id) ?? 0) | bit);
    }
    this.groups = withTextKeys(person.groups);
    this.cells = withImplied(model, matrix);
    this.fallback = person.needsRole ? 0 : model.noRoleBit;
    this.conditions = allConditionsOf(this.cells);
    this.bounds = person.limits ? new Bounds(model, person.limits) : null;
    this.tenant = this.sampleFacts(person.ownsTenant === true, null);
    this.admitted =
      admission === undefined ? this.isActive : this.allowing(admission, this.tenant) !== 0;
  }

  allows(permission: N['permission'], facts: Facts): boolean {
    return this.granting(permission, facts) !== 0;
  }

  /** The same, from the object itself, or from the group for a row such as `create`. */
  may(permission: N['permission'], object: object): boolean {
    return this.allows(permission, this.factsToward(permission, { object, group: null }));
  }

  /** Whether the row allows, or else `orElse`. `uses` hears of a yes. */
  use(
    permission: N['permission'],
    facts: Facts,
    uses?: Uses<N> | null,
    orElse?: N['permission'],
  ): boolean {
    const held = this.columnsToward(facts);
    if (this.granting(permission, facts, held)) uses?.add(permission, held, orElse);
    else if (orElse && this.granting(orElse, facts, held)) uses?.add(orElse, held, permission);
    else return false;
    return true;
  }

  decide(permission: N['permission'], facts: Facts): Decision<N> {
    const { model, admitted } = this;
    const granting = this.granting(permission, facts);
    return {
      permission: admitted ? permission : (model.definition.admission ?? permission),
      allowed: granting !== 0,
      held: model.columnsIn(this.columnsToward(admitted ? facts : this.tenant)),
      grantedBy: model.columnsIn(granting),
    };
  }

  /** The held columns whose cells allow. None beyond the person's limits. */
  granting(permission: N['permission'], facts: Facts, held?: ColumnSet): ColumnSet {
    if (!this.admitted || this.bounds?.exceeded(permission, facts)) return 0;
    return this.allowing(permission, facts, held);
  }

  /** For each held column whose cell has a condition that fails, the first term that does. */
  failures(permission: N['permission'], facts: Facts): { column: Column<N>; term: string }[] {
    const held = this.columnsToward(facts);
    return conditionsOf(this.cells, permission).flatMap((cell) => {
      const term = held & cell.bit && failedTerm(cell, held, facts);
      return term ? { column: cell.column, term: textOfTerm(term) } : [];
    });
  }

  columnsToward(facts: Facts): ColumnSet {
    if (!this.isActive || facts.tenantId !== this.tenantId || facts.lacks !== null) return 0;
    const owns = facts.ownerId === this.id;
    if (owns && facts.isUser) return OWNER_BIT;
    const groupRole = facts.groupId === null ? this.roleAnywhere() : this.roleIn(facts.groupId);
    const tied = facts.details ? this.columnsThrough(facts.details) : 0;
    return (owns ? OWNER_BIT : 0) | this.roles | groupRole | tied || this.fallback;
  }

  factsToward(permission: N['permission'], { object, group, type }: Subject): Facts {
    const { model } = this;
    const { toward } = model.row(permission);
    if (toward === null)
      return object && type !== undefined ? this.tenantOf(type, object) : this.tenant;
    const groupId = group && (idOf((group as { id?: unknown }).id) ?? NO_GROUP);
    const found = toward === model.definition.group?.type ? (group ?? object) : object;
    if (found) return factsOf(model, toward, found, groupId);
    const { isUser, details } = model.propertiesOf(toward);
    const sample = this.sampleFacts(false, groupId, isUser);
    return details ? { ...sample, lacks: 'id' } : sample;
  }

  /** Facts of an object that need not exist: this person's own, or someone else's. */
  sampleFacts(owned: boolean, groupId: string | null, isUser = false): Facts {
    const ownerId = owned ? this.id : null;
    return { tenantId: this.tenantId, ownerId, groupId, isUser, lacks: null, details: null };
  }

  groupIds(): Iterable<string> {
    const { groups, extrasByGroup } = this;
    const ids = isMap(groups) ? groups.keys() : Object.keys(groups ?? {});
    return extrasByGroup ? new Set([...ids, ...extrasByGroup.keys()]) : ids;
  }

  /** The groups in which they may be allowed other things than in a group that they know nothing of. */
  distinctGroupIds(): Iterable<string> {
    return this.bounds?.groups ?? this.groupIds();
  }

  /** With their extra roles there. 0 where they have no role that the model knows. */
  roleIn(groupId: string): ColumnSet {
    const { groups } = this;
    if (groupId === NO_GROUP) return 0;
    const role = isMap(groups) ? groups.get(groupId) : groups?.[groupId];
    const extras = this.extrasByGroup?.get(groupId) ?? 0;
    return role === undefined ? extras : extras | (this.model.groupRoleBits.get(role) ?? 0);
  }

  private allowing(
    permission: N['permission'],
    facts: Facts,
    held = this.columnsToward(facts),
  ): ColumnSet {
    const plain = held & this.cells[permission];
    const cells = this.conditions?.get(permission);
    return cells === undefined ? plain : plain | columnsMet(cells, held, facts);
  }

  private columnsThrough({ relations, alsoIn }: Details): ColumnSet {
    let held = 0;
    for (const { bit, ids } of relations) if (ids.includes(this.id)) held |= bit;
    for (const groupId of alsoIn) held |= this.roleIn(groupId);
    return held;
  }

  /** A type that the model does not know, such as a page of results, need not name its tenant. */
  private tenantOf(type: string, object: object): Facts {
    const { tenant } = this.model.propertiesOf(type);
    const id = tenant === undefined ? this.tenantId : idIn(object, tenant);
    if (id === this.tenantId || (id === undefined && !this.model.knows(type))) return this.tenant;
    return { ...this.tenant, tenantId: id ?? '', lacks: id == null ? (tenant ?? null) : null };
  }

  private roleAnywhere(): ColumnSet {
    if (this.highestRole === undefined) {
      let held = 0;
      for (const groupId of this.groupIds()) held |= this.roleIn(groupId);
      held &= ~this.model.extraBits;
      // The highest role has the lowest bit.
      this.highestRole = held & -held;
    }
    return this.highestRole;
  }
}

const isMap = (groups: Person['groups']): groups is ReadonlyMap<string, string> =>
  typeof groups?.get === 'function';

/** An object's keys are always text. A Map's may be numbers, under which no id would find them. */
function withTextKeys(groups: Person['groups']): Person['groups'] {
  if (!isMap(groups) || [...groups.keys()].every((id: unknown) => typeof id === 'string'))
    return groups;
  return new Map([...groups].map(([id, role]) => [idOf(id) ?? NO_GROUP, role]));
}
