import { Table, type MigrationInterface, type QueryRunner, type TableColumnOptions } from 'typeorm';

interface Shape {
  /** `name:kind`, with `?` where it may be null. */
  columns: string;
  unique?: string[];
  indexes?: string[];
  listedBy?: string[];
  references?: Record<string, string>;
  goesWith?: Record<string, string>;
}

// This file imports nothing from src/, which changes.
const SHAPES: Record<string, Shape> = {
  tenants: {
    columns: `id:word name:line version:integer createdAt:time updatedAt:time slug:word
      ownerId:word? cursorKey:word isSample:integer`,
    unique: ['id', 'slug'],
  },
  users: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      email:email status:word globalAdminSince:time? lastActiveAt:time? searchText:text`,
    unique: ['tenantId id', 'tenantId email'],
    indexes: ['tenantId globalAdminSince'],
    listedBy: ['tenantId', 'status'],
    references: { tenantId: 'tenants' },
  },
  passwords: {
    columns: 'tenantId:word userId:word hash:line',
    unique: ['tenantId userId'],
    references: { userId: 'users' },
  },
  credentials: {
    columns: `tenantId:word id:word ownerId:word kind:word hash:word name:line issuerId:word?
      createdAt:time expiresAt:time? lastUsedAt:time? revokedAt:time? searchText:text`,
    unique: ['tenantId id', 'hash'],
    indexes: ['tenantId issuerId', 'expiresAt', 'revokedAt'],
    listedBy: ['ownerId'],
    references: { ownerId: 'users' },
  },
  workspaces: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      ownerId:word? key:word description:text? searchText:text`,
    unique: ['tenantId id', 'tenantId key'],
    listedBy: ['tenantId', 'ownerId'],
    references: { ownerId: 'users' },
  },
  memberships: {
    columns: 'tenantId:word workspaceId:word userId:word role:word roleSince:time',
    unique: ['tenantId userId workspaceId'],
    indexes: ['tenantId userId role workspaceId'],
    listedBy: ['workspaceId'],
    references: { workspaceId: 'workspaces', userId: 'users' },
  },
  cases: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      ownerId:word? key:word description:text? executor:line? labelsJson:text
      searchText:text`,
    unique: ['tenantId id', 'tenantId key'],
    listedBy: ['tenantId', 'ownerId'],
    references: { ownerId: 'users' },
  },
  pipelines: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      ownerId:word? key:word description:text? workspaceId:word searchText:text`,
    unique: ['tenantId id', 'tenantId key'],
    listedBy: ['tenantId', 'ownerId', 'workspaceId'],
    references: { ownerId: 'users', workspaceId: 'workspaces' },
  },
  plans: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      ownerId:word? key:word description:text? workspaceId:word schedule:line
      timezone:word nextRunAt:time? searchText:text`,
    unique: ['tenantId id', 'tenantId key'],
    indexes: ['nextRunAt'],
    listedBy: ['tenantId', 'ownerId', 'workspaceId'],
    references: { ownerId: 'users', workspaceId: 'workspaces' },
  },
  gatekeepers: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      ownerId:word? key:word description:text? workspaceId:word urlHash:word?
      urlIssuedAt:time? urlIssuerId:word? searchText:text`,
    unique: ['tenantId id', 'tenantId key', 'urlHash'],
    listedBy: ['tenantId', 'ownerId', 'workspaceId'],
    references: { ownerId: 'users', workspaceId: 'workspaces' },
  },
  receivers: {
    columns: `tenantId:word id:word name:line version:integer createdAt:time updatedAt:time
      ownerId:word? kind:word status:word address:text signingSecret:word?
      searchText:text`,
    unique: ['tenantId id'],
    listedBy: ['tenantId', 'ownerId'],
    references: { ownerId: 'users' },
  },
  pipeline_cases: {
    columns: 'tenantId:word parentId:word childId:word position:integer',
    unique: ['tenantId parentId position'],
    indexes: ['tenantId childId parentId'],
    references: { childId: 'cases' },
    goesWith: { parentId: 'pipelines' },
  },
  plan_pipelines: {
    columns: 'tenantId:word parentId:word childId:word position:integer',
    unique: ['tenantId parentId position'],
    indexes: ['tenantId childId parentId'],
    references: { childId: 'pipelines' },
    goesWith: { parentId: 'plans' },
  },
  plan_receivers: {
    columns: 'tenantId:word parentId:word childId:word position:integer',
    unique: ['tenantId parentId position'],
    indexes: ['tenantId childId parentId'],
    references: { childId: 'receivers' },
    goesWith: { parentId: 'plans' },
  },
  gatekeeper_pipelines: {
    columns: 'tenantId:word parentId:word childId:word position:integer',
    unique: ['tenantId parentId position'],
    indexes: ['tenantId childId parentId'],
    references: { childId: 'pipelines' },
    goesWith: { parentId: 'gatekeepers' },
  },
  gatekeeper_receivers: {
    columns: 'tenantId:word parentId:word childId:word position:integer',
    unique: ['tenantId parentId position'],
    indexes: ['tenantId childId parentId'],
    references: { childId: 'receivers' },
    goesWith: { parentId: 'gatekeepers' },
  },
  executions: {
    columns: `tenantId:word id:word workspaceId:word pipelineId:word status:word origin:word
      starterId:word? startedById:word claimedById:word? summary:text? createdAt:time
      claimedAt:time? finishedAt:time?`,
    unique: ['tenantId id'],
    indexes: ['tenantId workspaceId status seq', 'finishedAt createdAt'],
    listedBy: ['tenantId', 'workspaceId', 'pipelineId'],
    goesWith: { pipelineId: 'pipelines' },
  },
  case_snapshots: {
    columns: `tenantId:word executionId:word position:integer caseId:word key:word name:line
      description:text? executor:line? labelsJson:text`,
    unique: ['tenantId executionId position'],
    goesWith: { executionId: 'executions' },
  },
  gatekeeper_calls: {
    columns: `tenantId:word id:word gatekeeperId:word idempotencyHash:word? executionIdsJson:text
      createdAt:time`,
    unique: ['tenantId id', 'tenantId gatekeeperId idempotencyHash'],
    indexes: ['createdAt'],
    goesWith: { gatekeeperId: 'gatekeepers' },
  },
  deliveries: {
    columns: `tenantId:word id:word recipientId:word receiverId:word? subjectId:word status:word
      attempts:integer reason:line? createdAt:time nextAttemptAt:time? finishedAt:time?
      searchText:text`,
    unique: ['tenantId id'],
    indexes: ['nextAttemptAt recipientId', 'finishedAt'],
    listedBy: ['receiverId'],
    goesWith: { receiverId: 'receivers' },
  },
  audit_events: {
    columns: `tenantId:word id:word createdAt:time action:word outcome:word actorId:word?
      adminColumns:integer targetType:word? targetId:word? targetKey:word?
      workspaceId:word? reason:text? permission:word? beforeJson:text? afterJson:text?
      changedFieldsJson:text requestId:word searchText:text`,
    unique: ['tenantId id'],
    indexes: ['tenantId actorId outcome adminColumns createdAt'],
    listedBy: ['tenantId', 'actorId', 'targetId'],
  },
  rate_limits: {
    columns: 'bucket:word hits:integer resetAt:time',
    unique: ['bucket'],
    indexes: ['resetAt'],
  },
};

export class CreateTables1797850000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    const isMysql = runner.dataSource.options.type !== 'better-sqlite3';
    // MySQL cannot roll a table back, so a run that was cut off goes on where it stopped.
    for (const [name, shape] of Object.entries(SHAPES)) {
      await runner.createTable(tableOf(name, shape, isMysql), true);
    }
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const name of Object.keys(SHAPES).reverse()) await runner.dropTable(name, true, false);
  }
}

function tableOf(table: string, shape: Shape, isMysql: boolean): Table {
  const index = (columns: string, isUnique: boolean) => ({
    name: [table, ...columns.split(' ').filter((name) => name !== 'tenantId')].join('_'),
    columnNames: columns.split(' '),
    isUnique,
  });
  const foreignKeys = (targets: Record<string, string> | undefined, onDelete: string) =>
    Object.entries(targets ?? {}).map(([column, referencedTableName]) => ({
      name: `${table}_${column}_fk`,
      referencedTableName,
      columnNames: column === 'tenantId' ? [column] : ['tenantId', column],
      referencedColumnNames: column === 'tenantId' ? ['id'] : ['tenantId', 'id'],
      onDelete,
      onUpdate: 'NO ACTION',
    }));
  return new Table({
    name: table,
    engine: isMysql ? 'InnoDB' : undefined,
    columns: [
      {
        name: 'seq',
        type: isMysql ? 'bigint' : 'integer',
        isPrimary: true,
        isGenerated: true,
        generationStrategy: 'increment',
      },
      ...shape.columns.split(/\s+/).map((column) => columnOf(column, isMysql)),
    ],
    indices: [
      ...(shape.unique ?? []).map((columns) => index(columns, true)),
      ...(shape.indexes ?? []).map((columns) => index(columns, false)),
      ...(shape.listedBy ?? []).map((column) => ({
        name: `${table}_by_${column}`,
        columnNames: [...new Set(['tenantId', column, 'seq'])],
      })),
    ],
    foreignKeys: [
      ...foreignKeys(shape.references, 'NO ACTION'),
      ...foreignKeys(shape.goesWith, 'CASCADE'),
    ],
  });
}

function columnOf(column: string, isMysql: boolean): TableColumnOptions {
  const [name = '', kind = ''] = column.split(/[:?]/);
  const named = { name, isNullable: column.endsWith('?') };
  if (kind === 'time') return { ...named, type: 'bigint' };
  if (kind === 'integer') return { ...named, type: isMysql ? 'int' : 'integer' };
  const exact = isMysql ? { charset: 'utf8mb4', collation: 'utf8mb4_bin' } : {};
  if (kind === 'text') return { ...named, ...exact, type: isMysql ? 'mediumtext' : 'text' };
  const length = { word: '64', email: '254', line: '1000' }[kind];
  return { ...named, ...exact, type: 'varchar', length };
}
