import type { Person } from './facts';
import type { StateDefinition } from './states';

export interface ResourceDefinition {
  /** One row of the matrix each. */
  actions: readonly string[];
  /** The property that holds the id of an object's owner. */
  owner?: string;
  /** The property that holds the id of the group in which an object lies. */
  group?: string;
  /** The property with further groups. A role in any of them counts too. */
  alsoIn?: string;
  /** A further column for each, and the property that says who holds it: one id, or a list. */
  relations?: Readonly<Record<string, string>>;
  /** What a cell can ask about an object, as in `if not secret`. */
  states?: Readonly<Record<string, StateDefinition>>;
  /** Rows from a later release. A matrix file may lack them, and then denies them to all. */
  addedActions?: readonly string[];
  /** With `{ sign: 'read' }`, a file that lacks the added row `sign` gives it the cells of `read`. */
  inherits?: Readonly<Record<string, string>>;
  /** With `{ run: 'edit' }`, whatever allows `edit` also allows `run`: a cell, or a limit. */
  impliedBy?: Readonly<Record<string, string>>;
  /** Actions that, like `create`, have no object yet, and so are asked of its container. */
  containerActions?: readonly string[];
  /** Actions asked of an object and a group together, such as admitting a user to a team. */
  groupActions?: readonly string[];
  /** Other names by which a matrix file may call the resource. */
  aliases?: readonly string[];
}

/** A value of `@can(when:)`. */
export interface Condition {
  /** The argument that it reads. A field that uses the condition must have it. */
  argument: string;
  applies(asked: { value: unknown; person: Person; type: string }): boolean;
  /** How the field's description says when the row is needed: "For another user, needs". */
  opening(type: string): string;
  /** One of a field's guards with this condition must apply, or the answer is `NOT_FOUND`. */
  isExhaustive?: boolean;
}

export interface ColumnWords {
  /** In "… is allowed for editors". */
  holders?: string;
  /** In "you are an editor of Sales". `group` is null toward what lies in no group. */
  standing?: (group: string | null) => string;
  /** Other headings that a matrix file may give the column. */
  aliases?: readonly string[];
}

export type ExtraRoles = Readonly<Record<string, 'tenant' | 'group'>>;

export interface ModelDefinition {
  /** The property that holds an object's tenant. Left out if there is one tenant. */
  tenant?: string;
  /** Held across a tenant, any number at once. */
  roles?: readonly string[];
  /** A person has at most one of these roles in each group. Highest first. */
  group?: { type: string; roles: readonly string[] };
  resources: Readonly<Record<string, ResourceDefinition>>;
  /**
   * Further columns, after the last. A person can have any number of them. One of a `group` is given
   * in a group, and counts only there.
   */
  extraRoles?: ExtraRoles;

  /** The name of the last column, in place of `no_role`. */
  noRole?: string;
  /** Only a person with this `status` holds any column. */
  activeStatus?: string;
  /** The row without which a person is allowed nothing. It is asked of the tenant. */
  admission?: string;
  /** The resource whose one object is the tenant itself. */
  tenantType?: string;
  /** The resource whose objects are the people. Toward oneself, one holds `owner` alone. */
  userType?: string;
  /** Types without rows of their own, and the resource whose rows and properties each uses. */
  governed?: Readonly<Record<string, string>>;
  /** Types without rows that belong to one person, and the property with that person's id. */
  personal?: Readonly<Record<string, string>>;
  conditions?: Readonly<Record<string, Condition>>;
  /** By column. `resource` and `action` can have aliases too. */
  words?: Readonly<Record<string, ColumnWords>>;
  /** By action: other names by which a matrix file may call it. */
  actionAliases?: Readonly<Record<string, readonly string[]>>;
}

type Lower = 'abcdefghijklmnopqrstuvwxyz0123456789';
type IsIn<Letter extends string, Text> = Text extends `${string}${Letter}${string}` ? true : false;
type IsCapital<Letter extends string> = Letter extends Lowercase<Letter> ? false : true;

/** The type of what `constantCase` gives. */
type ConstantCase<Name extends string> = Name extends `${infer A}${infer B}${infer Rest}`
  ? `${Uppercase<A>}${[IsIn<A, Lower>, IsCapital<B>] extends [true, true] ? '_' : ''}${ConstantCase<`${B}${Rest}`>}`
  : Uppercase<Name>;

type Each<List> = List extends readonly (infer Item extends string)[] ? Item : never;
type Option<Definition, Name> = Name extends keyof Definition
  ? NonNullable<Definition[Name]>
  : never;

export type PermissionIn<D extends ModelDefinition> = {
  [Name in keyof D['resources'] & string]: `${ConstantCase<Name>}_${ConstantCase<
    Each<D['resources'][Name]['actions'] | Option<D['resources'][Name], 'addedActions'>>
  >}`;
}[keyof D['resources'] & string];
export type RoleIn<D> = Each<Option<D, 'roles'>>;
export type GroupRoleIn<D> = Each<Option<Option<D, 'group'>, 'roles'>>;
type InResources<D extends ModelDefinition, Name> = {
  [Resource in keyof D['resources']]: Option<D['resources'][Resource], Name>;
}[keyof D['resources']];
type KeyOfAny<Union> = Union extends object ? keyof Union & string : never;
export type RelationIn<D extends ModelDefinition> = KeyOfAny<InResources<D, 'relations'>>;
export type HasDetails<D extends ModelDefinition> = [
  InResources<D, 'alsoIn' | 'relations' | 'states'>,
] extends [never]
  ? false
  : true;
export type NoRoleIn<D> = D extends { noRole: infer Name extends string } ? Name : 'no_role';

/** `WikiPage` becomes `WIKI_PAGE`. */
export const constantCase = (name: string) =>
  name.replace(/(?<=[a-z0-9])(?=[A-Z])/g, '_').toUpperCase();
