import { MIGRATIONS } from '../../migrations';
import { changes, receivers, tenants, type Model, type Stoppable } from '../access';
import type { OwnedCounts } from '../generated/resolvers';
import { rateLimits } from '../platform';
import {
  inOrderOfReference,
  isIdOf,
  type Layout,
  type Link,
  type Migration,
  type NodeRow,
  type Table,
} from '../platform/db';
import { typeOf, type Feature, type Resource } from './feature';
import { modelOf } from './model';

/** The features, put together. Whatever works on all of them asks here. */
export class Catalog implements Layout {
  readonly resources: readonly Resource[];
  readonly links: readonly Link<NodeRow, NodeRow>[];
  /** Each comes after those that it refers to. */
  readonly tables: readonly Table[];
  readonly migrations: readonly Migration[];
  readonly model: Model;
  readonly stoppables: readonly Stoppable[];
  private readonly nodeTables: readonly Table<NodeRow>[];

  constructor(readonly features: readonly Feature[]) {
    this.resources = features.flatMap(({ resource }) => resource ?? []);
    this.stoppables = features.flatMap(({ stoppable }) => stoppable ?? []);
    this.links = features.flatMap(({ links = [] }) => links);
    this.tables = inOrderOfReference([
      ...[...this.resources, ...this.links].map(({ table }) => table),
      ...features.flatMap(({ tables = [] }) => tables),
      rateLimits,
      changes,
    ]);
    this.migrations = [...MIGRATIONS, ...features.flatMap(({ migrations = [] }) => migrations)];
    this.nodeTables = this.tables.filter((table) => table.node) as Table<NodeRow>[];
    this.resources.forEach(checkHandOver);
    this.linksTo(receivers).forEach(({ table }) => checkIsRight(table, 'childId'));
    this.model = modelOf(this);
  }

  /** What is deleted with a tenant. */
  get tenantTables(): Table[] {
    return this.tables.filter(
      (table) => table === tenants || ('tenantId' in table.columns && !table.outlivesTenant),
    );
  }

  /** The tables whose objects the access review counts, by their field in `OwnedCounts`. */
  get countedTables(): [keyof OwnedCounts, Table<NodeRow>][] {
    return this.resources.flatMap(({ countedAs, table }) =>
      countedAs ? [[countedAs, table]] : [],
    );
  }

  tableOfType(type: string | null): Table<NodeRow> | undefined {
    return this.nodeTables.find((table) => table.node?.type === type);
  }

  tableOfId(id: string): Table<NodeRow> | undefined {
    return this.nodeTables.find((table) => isIdOf(table, id));
  }

  typeOfId(id: string): string | undefined {
    return this.tableOfId(id)?.node?.type;
  }

  /** The links whose children are rows of this table. */
  linksTo(child: Table): Link<NodeRow, NodeRow>[] {
    return this.links.filter((link) => link.child === child);
  }
}

/** An object that stayed with someone who has left would keep its `owner` column open to them. */
function checkHandOver({ table, passesTo }: Resource): void {
  if (!('ownerId' in table.columns)) return;
  checkIsRight(table, 'ownerId');
  const allowed = 'workspaceId' in table.columns ? ['workspace owner'] : ['successor', 'nobody'];
  if (!allowed.includes(passesTo ?? ''))
    throw new Error(`${typeOf(table)} needs passesTo: '${allowed.join("' or '")}'.`);
}

function checkIsRight({ name, columns }: Table, column: string): void {
  if (!columns[column]?.isRight) throw new Error(`${name}.${column} must be marked as a right.`);
}
