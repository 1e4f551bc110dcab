import { checkModel } from './check-model';
import {
  constantCase,
  type ExtraRoles,
  type GroupRoleIn,
  type HasDetails,
  type ModelDefinition,
  type NoRoleIn,
  type PermissionIn,
  type RelationIn,
  type RoleIn,
} from './definition';
import type { Person } from './facts';
import type { StateDefinition } from './states';

/** A set of columns, one bit each, in the order of `Model.columns`. */
export type ColumnSet = number;

export interface Row<Permission extends string = string> {
  permission: Permission;
  resource: string;
  action: string;
  /** As people write it: `Page.edit`. */
  label: string;
  /**
   * The resource toward whose object the columns are taken. Where no object exists yet, it is the
   * container: the group, or null for the tenant.
   */
  toward: string | null;
  /** Whether it is asked of an object and a named group together. */
  namesGroup: boolean;
  /** Whether a matrix file may lack it. */
  isAdded: boolean;
  /** The row whose cells allow this one too. */
  impliedBy?: Permission;
  /** The row whose cells it has in a file that lacks it. */
  inherits?: Permission;
}

/** The names of the properties that hold an object's facts. A tenant or group is its own. */
export interface Properties {
  type: string;
  tenant: string | undefined;
  owner: string | undefined;
  group: string | undefined;
  isUser: boolean;
  /** Null for a resource without `alsoIn`, relations or states. */
  details: DetailProperties | null;
}

export interface DetailProperties {
  alsoIn: string | undefined;
  relations: { bit: ColumnSet; property: string }[];
  states: { bit: number; name: string; definition: StateDefinition }[];
}

/** The names that a model has, for the compiler. */
export interface Names {
  permission: string;
  role: string;
  groupRole: string;
  noRole: string;
  relation?: string;
  hasDetails?: boolean;
}
export type Column<N extends Names = Names> =
  | 'owner'
  | (N extends { relation: infer Name extends string } ? Name : never)
  | N['role']
  | N['groupRole']
  | N['noRole'];

/** The rows and columns of a matrix, and where the facts of an object are found. */
export class Model<N extends Names = Names> {
  readonly columns: readonly Column<N>[];
  readonly rows: readonly Row<N['permission']>[];
  readonly resources: readonly string[];
  /** In the order of `columns`. */
  readonly roleBits: ReadonlyMap<string, ColumnSet>;
  readonly groupRoleBits: ReadonlyMap<string, ColumnSet>;
  readonly noRoleBit: ColumnSet;
  /** The columns of the extra roles, and those of them that count in one group. */
  readonly extraBits: ColumnSet;
  readonly groupExtraBits: ColumnSet;
  /** Equal for models under which a matrix's bits mean the same. */
  readonly signature: string;
  private readonly properties = new Map<string, Properties>();
  // The objects of a list ask for the same type, one after the other.
  private latest: Properties | undefined;
  private readonly rowsByPermission: ReadonlyMap<string, Row<N['permission']>>;

  /** `base` is the model that `withExtraRoles` made it from. */
  constructor(
    readonly definition: ModelDefinition,
    readonly base?: Model<N>,
  ) {
    const { roles = [], group, noRole = 'no_role', resources, extraRoles = {} } = definition;
    const extras = Object.keys(extraRoles);
    const groupRoles = group?.roles ?? [];
    const bitsOf = (names: readonly string[]) =>
      new Map(names.map((name) => [name, this.bitOf(name)]));
    const relations = Object.values(resources).flatMap((it) => Object.keys(it.relations ?? {}));
    this.columns = ['owner', ...new Set(relations), ...roles, ...groupRoles, noRole, ...extras];
    const states = Object.entries(resources).flatMap(([name, resource]) =>
      Object.keys(resource.states ?? {}).map((state) => `${name}.${state}`),
    );
    this.signature = [...this.columns, ...states, ...Object.values(extraRoles)].join();
    this.roleBits = bitsOf(roles);
    this.groupRoleBits = bitsOf(groupRoles);
    this.noRoleBit = this.bitOf(noRole);
    const setOf = (names: string[]) => names.reduce((set, name) => set | this.bitOf(name), 0);
    this.extraBits = setOf(extras);
    this.groupExtraBits = setOf(extras.filter((name) => extraRoles[name] === 'group'));
    this.resources = Object.keys(resources);
    this.rows = base?.rows ?? this.resources.flatMap((resource) => rowsOf(definition, resource));
    this.rowsByPermission =
      base?.rowsByPermission ?? new Map(this.rows.map((row) => [row.permission, row]));
  }

  /** The same model with these extra roles, in the order of their names. The other columns keep their bits. */
  withExtraRoles(roles: ExtraRoles): Model<N> {
    const base = this.base ?? this;
    const named = Object.entries(roles).sort(([a], [b]) => (a < b ? -1 : 1));
    if (named.length === 0) return base;
    const extraRoles = { ...base.definition.extraRoles, ...Object.fromEntries(named) };
    const model = new Model<N>({ ...base.definition, extraRoles }, base);
    checkModel(model);
    return model;
  }

  /** Whether the row is asked of one group, or of something in it. */
  concernsGroup({ toward, namesGroup }: Row): boolean {
    return namesGroup || toward === this.definition.group?.type || this.liesInGroup(toward);
  }

  /** False for the extra role of a group, in a row that concerns no group. */
  canAllow(row: Row, column: Column<N>): boolean {
    return (this.bitOf(column) & this.groupExtraBits) === 0 || this.concernsGroup(row);
  }

  row(permission: N['permission']): Row<N['permission']> {
    const row = this.rowsByPermission.get(permission);
    if (!row) throw new Error(`The model has no permission ${permission}.`);
    return row;
  }

  /** Undefined if the resource has no such action. */
  permissionOf(resource: string, action: string): N['permission'] | undefined {
    return this.rowsByPermission.get(permissionName(resource, action))?.permission;
  }

  bitOf(column: Column<N>): ColumnSet {
    const index = this.columns.indexOf(column);
    if (index < 0) throw new Error(`The model has no column ${column}.`);
    return 1 << index;
  }

  columnsIn(set: ColumnSet): Column<N>[] {
    return this.columns.filter((_column, index) => (set & (1 << index)) !== 0);
  }

  /** A type that is no resource has only a tenant. */
  propertiesOf(type: string): Properties {
    if (this.latest?.type === type) return this.latest;
    let found = this.properties.get(type);
    if (!found) this.properties.set(type, (found = propertiesOf(this, type)));
    return (this.latest = found);
  }

  /** Every property that a decision about an object of the type reads. */
  factNamesOf(type: string): string[] {
    const { tenant, owner, group, details } = this.propertiesOf(type);
    const { alsoIn, relations = [], states = [] } = details ?? {};
    const others = [...relations, ...states.map((state) => state.definition)];
    const names = [tenant, owner, group, alsoIn, ...others.map(({ property }) => property)];
    return names.filter((name) => name !== undefined);
  }

  knows(type: string): boolean {
    const { governed = {}, personal = {} } = this.definition;
    return (
      this.resources.includes(type) ||
      Object.hasOwn(governed, type) ||
      Object.hasOwn(personal, type)
    );
  }

  liesInGroup(resource: string | null): boolean {
    return resource !== null && this.definition.resources[resource]?.group !== undefined;
  }
}

/** `PermissionOf<typeof model>` is `'PAGE_LIST' | 'PAGE_EDIT' | …`. */
export type PermissionOf<M> = M extends Model<infer N> ? N['permission'] : never;
/** A person with the model's roles. */
export type PersonOf<M> = M extends Model<infer N> ? Person<N> : never;

export const OWNER_BIT: ColumnSet = 1;

/** Throws for a definition that contradicts itself, and names each fault. */
export function defineModel<const D extends ModelDefinition>(definition: D) {
  const model = new Model<{
    permission: PermissionIn<D>;
    role: RoleIn<D>;
    groupRole: GroupRoleIn<D>;
    noRole: NoRoleIn<D>;
    relation: RelationIn<D>;
    hasDetails: HasDetails<D>;
  }>(definition);
  checkModel(model);
  return model;
}

const permissionName = (resource: string, action: string) =>
  `${constantCase(resource)}_${constantCase(action)}`;

function propertiesOf(model: Model, type: string): Properties {
  const { tenant, tenantType, userType, group, resources } = model.definition;
  const { alsoIn, relations, states } = resources[type] ?? {};
  const details = {
    alsoIn,
    relations: Object.entries(relations ?? {}).map(([column, property]) => ({
      bit: model.bitOf(column),
      property,
    })),
    states: Object.entries(states ?? {}).map(([name, definition], at) => ({
      bit: 1 << at,
      name,
      definition,
    })),
  };
  return {
    type,
    tenant: tenant !== undefined && type === tenantType ? 'id' : tenant,
    owner: resources[type]?.owner,
    group: type === group?.type ? 'id' : resources[type]?.group,
    isUser: type === userType,
    details: (alsoIn ?? relations ?? states) === undefined ? null : details,
  };
}

function rowsOf({ resources, group, tenantType }: ModelDefinition, resource: string): Row[] {
  const defined = resources[resource];
  const { actions = [], addedActions = [], containerActions = [], groupActions } = defined ?? {};
  const container = defined?.group === undefined ? null : (group?.type ?? null);
  const implying = new Map(Object.entries(defined?.impliedBy ?? {}));
  const inherited = new Map(Object.entries(defined?.inherits ?? {}));
  const own = resource === tenantType ? null : resource;
  return [...actions, ...addedActions].map((action) => ({
    permission: permissionName(resource, action),
    resource,
    action,
    label: `${resource}.${action}`,
    toward: action === 'create' || containerActions.includes(action) ? container : own,
    namesGroup: groupActions?.includes(action) ?? false,
    isAdded: addedActions.includes(action),
    ...(inherited.has(action) && {
      inherits: permissionName(resource, inherited.get(action) ?? ''),
    }),
    ...(implying.has(action) && {
      impliedBy: permissionName(resource, implying.get(action) ?? ''),
    }),
  }));
}
