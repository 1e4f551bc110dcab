import { createHash } from 'node:crypto';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { sortNameOf } from './folding-0.2';
import { addColumn, addIndex, createTable, rewriteColumn } from './shapes';

const KEYLESS = ['sortName', 'createdAt', 'updatedAt'];
const KEYED = [...KEYLESS, 'key'];
const SORTED: [table: string, within: string, by: string[]][] = [
  ['users', 'tenantId', KEYLESS],
  ['receivers', 'tenantId', KEYLESS],
  ['workspaces', 'tenantId', KEYED],
  ['cases', 'tenantId', KEYED],
  ['pipelines', 'workspaceId', KEYED],
  ['plans', 'workspaceId', KEYED],
  ['gatekeepers', 'workspaceId', KEYED],
];

export class SortingLabelsAndChanges1798010000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [table, within, by] of SORTED) {
      await addColumn(runner, table, 'sortName:email?');
      await rewriteColumn(runner, table, 'sortName', ['name'], ([name = '']) => sortNameOf(name));
      for (const column of by) {
        const columns = [...new Set(['tenantId', within, column, 'seq'])].join(' ');
        await addIndex(runner, table, columns, `${table}_by_${within}_${column}`);
      }
    }
    await createTable(runner, 'case_labels', {
      columns: 'tenantId:word caseId:word labelHash:word label:line',
      unique: ['tenantId caseId labelHash'],
      indexes: ['tenantId labelHash caseId'],
      goesWith: { caseId: 'cases' },
    });
    await copyLabels(runner);
    await createTable(runner, 'changes', {
      columns: `tenantId:word kind:word subjectId:word workspaceId:word? pipelineId:word?
        status:word? createdAt:time`,
      indexes: ['createdAt'],
    });
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

/** Each statement has all labels of its cases, so a case that has one row has them all. */
async function copyLabels(runner: QueryRunner): Promise<void> {
  for (let after = 0; ;) {
    const cases = (await runner.query(
      `SELECT seq, tenantId, id, labelsJson FROM cases WHERE seq > ${after} AND labelsJson <> '[]'
        AND NOT EXISTS (SELECT 1 FROM case_labels WHERE case_labels.tenantId = cases.tenantId AND caseId = cases.id)
        ORDER BY seq LIMIT 50`,
    )) as { seq: number; tenantId: string; id: string; labelsJson: string }[];
    const last = cases.at(-1);
    if (!last) return;
    const rows = cases.flatMap(({ tenantId, id, labelsJson }) =>
      (JSON.parse(labelsJson) as string[]).map((label) => [
        tenantId,
        id,
        createHash('sha256').update(label).digest('hex'),
        label,
      ]),
    );
    await runner.query(
      `INSERT INTO case_labels (tenantId, caseId, labelHash, label) VALUES ${rows.map(() => '(?, ?, ?, ?)').join()}`,
      rows.flat(),
    );
    after = last.seq;
  }
}
