import { CATALOG } from '../../src/features';
import { foldedColumnsOf } from '../../src/platform/db/folded-text';

// Every table of the catalog is filled from its definition, so a new one needs nothing here. One
// tenant has nine rows in ten. All ids and hashes are `id_1`, `id_2` and so on.

export const ROWS = 2000;
const CHILDREN = 10;
const BIG_TENANT = 'id_1';

/** Where nearly all rows of a real table agree, so that an index on the column is of no help. */
const USUAL = {
  'users.status': "'ACTIVE'",
  'users.globalAdminSince': 'NULL',
  'users.serviceWorkspaceId': 'NULL',
  'credentials.kind': "'SESSION'",
  'credentials.revokedAt': 'NULL',
  'memberships.role': "'MEMBER'",
  'executions.status': "'SUCCESS'",
  'audit_events.outcome': "'DONE'",
  'audit_events.action': "'updatePipeline'",
  // A busy actor.
  'audit_events.actorId': "'id_1'",
  'audit_events.adminColumns': '0',
  // A backlog of mail.
  'deliveries.status': "'PENDING'",
  'deliveries.queue': "'LINK'",
  'deliveries.receiverId': 'NULL',
  'deliveries.nextAttemptAt': 'seq',
};

function valueOf(table, name, { kind } = { kind: 'text' }) {
  const usual = USUAL[`${table.name}.${name}`];
  if (usual) return usual;
  if (name === 'tenantId') return `IF(seq % 10 = 0, CONCAT('id_', seq), '${BIG_TENANT}')`;
  // In the year 2096, so that nothing is due or outdated.
  if (kind === 'time') return '4000000000000 + seq';
  if (kind === 'integer') return 'seq';
  const isUnique = table.unique?.some((columns) => columns.at(-1) === name);
  return `CONCAT('id_', ${/Id$/.test(name) && !isUnique ? `seq % ${ROWS / CHILDREN}` : 'seq'})`;
}

/** MariaDB only, which has the tables `seq_1_to_N`. */
export async function fillTables(connection) {
  await connection.query('SET foreign_key_checks = 0');
  for (const table of CATALOG.tables) {
    const names = [...Object.keys(table.columns), ...foldedColumnsOf(table)];
    const stored = names.map((name) => `\`${table.columns[name]?.storedName ?? name}\``);
    const values = names.map((name) => valueOf(table, name, table.columns[name]));
    await connection.query(
      `INSERT INTO ${table.name} (${stored}) SELECT ${values} FROM seq_1_to_${ROWS}`,
    );
    await connection.query(`ANALYZE TABLE ${table.name}`);
  }
}

/** Makes a statement's ids and hashes name rows that exist, in the big tenant. */
export function inFilledTables(values) {
  const isKey = (value) => /^([a-z]{3}_[0-9a-f]{28}|[0-9a-f]{64})$/.test(value);
  const keys = [...new Set(values.filter((value) => isKey(value) && !value.startsWith('ten_')))];
  return values.map((value) => {
    if (!isKey(value)) return value;
    return value.startsWith('ten_') ? BIG_TENANT : `id_${1 + (keys.indexOf(value) % 9)}`;
  });
}
