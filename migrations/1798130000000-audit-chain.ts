import { createHash } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { addColumn, addIndex, isMysql } from './shapes';

const COLUMNS =
  'credentialId:word? clientAddress:word? personId:word? sequence:integer? hash:word?';
const NOT_HASHED = ['seq', 'searchText', 'hash'];
const EVENTS_AT_ONCE = 250;

interface Link {
  sequence: number;
  hash: string;
}
type Event = { seq: number; tenantId: string } & Record<string, unknown>;

export class AuditChain1798130000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await addColumn(runner, 'certifications', 'auditHead:word?');
    for (const column of COLUMNS.split(' ')) await addColumn(runner, 'audit_events', column);
    const owner = `JSON_EXTRACT(afterJson, '$.ownerId')`;
    await runner.query(`UPDATE audit_events
      SET personId = ${isMysql(runner) ? `JSON_UNQUOTE(${owner})` : owner}
      WHERE action IN ('declineAccessRequest', 'decideCertificationItem')
      AND outcome = 'DONE' AND sequence IS NULL`);
    await chainEvents(runner);
    for (const column of ['workspaceId', 'personId', 'sequence'])
      await addIndex(runner, 'audit_events', `tenantId ${column} seq`, `audit_events_by_${column}`);
    const table = await runner.getTable('audit_events');
    if (!table?.indices.some(({ name }) => name === 'audit_events_sequence'))
      await runner.query(
        'CREATE UNIQUE INDEX audit_events_sequence ON audit_events (sequence, tenantId)',
      );
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

/** A run that was cut off has chained the first events of each tenant. This one goes on from those. */
async function chainEvents(runner: QueryRunner): Promise<void> {
  const lastOfEach = (await runner.query(`SELECT tenantId, sequence, hash FROM audit_events
    JOIN (SELECT tenantId, MAX(sequence) AS sequence FROM audit_events GROUP BY tenantId) heads
    USING (tenantId, sequence)`)) as (Link & { tenantId: string })[];
  const heads = new Map<string, Link>(lastOfEach.map((link) => [link.tenantId, link]));
  for (let after = 0; ;) {
    const events = (await runner.query(
      `SELECT * FROM audit_events WHERE seq > ${after} AND sequence IS NULL
        ORDER BY seq LIMIT ${EVENTS_AT_ONCE}`,
    )) as Event[];
    if (events.length === 0) return;
    const links = events.map((event) => {
      const link = linkOf(event, heads.get(event.tenantId) ?? { sequence: 0, hash: '' });
      heads.set(event.tenantId, link);
      after = event.seq;
      return { seq: event.seq, ...link };
    });
    const cases = `CASE seq ${'WHEN ? THEN ? '.repeat(links.length)} END`;
    await runner.query(
      `UPDATE audit_events SET sequence = ${cases}, hash = ${cases}
        WHERE seq IN (${links.map(() => '?').join(', ')})`,
      [
        ...links.flatMap(({ seq, sequence }) => [seq, sequence]),
        ...links.flatMap(({ seq, hash }) => [seq, hash]),
        ...links.map(({ seq }) => seq),
      ],
    );
  }
}

/** The same hash as in src/features/audit/chain.ts. */
function linkOf(stored: Event, previous: Link): Link {
  const sequence = previous.sequence + 1;
  const event: Event = { ...stored, sequence };
  const values = Object.keys(event)
    .filter((name) => !NOT_HASHED.includes(name) && event[name] !== null)
    .sort()
    .map((name) => [name, event[name]]);
  const text = JSON.stringify([previous.hash, ...values]);
  return { sequence, hash: createHash('sha256').update(text).digest('hex') };
}
