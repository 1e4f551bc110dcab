import type { TypedDocumentNode } from '@apollo/client';
import type { ComponentType, ReactNode } from 'react';
import type { Change } from '../../../api/change';
import type {
  Permission,
  PersonFragment,
  WorkspaceSummaryFragment,
} from '../../../generated/graphql';
import type { orderOf } from '../../../ui/filters';
import type { Values } from '../../../ui/form';
import type { ListAddress } from '../../../ui/list-address';
import type { Connection } from '../../../ui/paged-table';
import type { Columns } from '../../../ui/table';
import type { Linkable, OwnedType } from '../../../ui/values';

export interface Summary extends Linkable {
  permissions: Permission[];
  owner: PersonFragment | null;
  workspace?: WorkspaceSummaryFragment | null;
}

/** A detail is null for a viewer who may only list the object. */
export interface Details extends Summary {
  description?: string | null;
  version: number | null;
  createdAt: string | null;
  updatedAt: string | null;
}

export type ListVariables = ListAddress['variables'] & {
  orderBy: ReturnType<typeof orderOf>;
  ownerId?: string;
  ownerless?: boolean;
  workspaceId?: string;
};

export interface Changes {
  ownerId?: string;
  expectedVersion: number | null;
}

/** All that tells one type's pages from another's. */
export interface Kind<Row extends Summary, Item extends Details, Input extends object> {
  type: Exclude<OwnedType, 'Workspace'>;
  /** In the plural. */
  title: string;
  lead: string;
  rows: Record<'create' | 'edit' | 'delete', Permission>;
  liesInWorkspace?: boolean;
  /** Whether its list shows runs, and so follows them. */
  showsRuns?: boolean;

  list: TypedDocumentNode<{ list: Connection<Row> | null }, ListVariables>;
  /** The variables of its own filters. */
  filterOf?: (address: ListAddress) => object;
  Filters?: ComponentType<{ address: ListAddress }>;
  columns: Columns<Row>;
  RowActions?: ComponentType<{ item: Row }>;

  /** `key` is the id, for a type without keys. */
  item: TypedDocumentNode<{ item: Item | null }, { key: string }>;
  facts: (item: Item) => Record<string, ReactNode>;
  Actions?: ComponentType<{ item: Item }>;
  /** What stands below its facts. */
  More?: ComponentType<{ item: Item }>;

  /** The fields after the name. Each is named as the input field that it fills. */
  Fields: ComponentType<{ item?: Item; workspaceId?: string }>;
  inputOf: (value: Values) => Input;
  create: (input: Input, workspaceId: string) => Promise<{ made: Omit<Linkable, 'name'> | null }>;
  update: (id: string, input: Partial<Input> & Changes) => Change;
  remove: (id: string) => Change;
  /** What handing it on, and deleting it, brings with it that its effects do not say. */
  onHandingOn?: string;
  onDeleting?: string;
}

/** Infers a kind's types from its documents. */
export const defineKind = <Row extends Summary, Item extends Details, Input extends object>(
  kind: Kind<Row, Item, Input>,
) => kind;
