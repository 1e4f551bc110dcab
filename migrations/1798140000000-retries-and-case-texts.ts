import type { MigrationInterface, QueryRunner } from 'typeorm';
import { foldForSearch } from './folding-0.2';
import { addIndex, createTable } from './shapes';

export class RetriesAndCaseTexts1798140000000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await createTable(runner, 'keyed_mutations', {
      columns: 'tenantId:word keyHash:word argumentsHash:word objectId:word? createdAt:time',
      unique: ['tenantId keyHash'],
      indexes: ['createdAt'],
    });
    await createTable(runner, 'case_texts', {
      columns: 'tenantId:word caseId:word text:text',
      unique: ['tenantId caseId'],
      goesWith: { caseId: 'cases' },
    });
    await fillCaseTexts(runner);
    await addIndex(runner, 'deliveries', 'tenantId subjectId');
    await addIndex(runner, 'executions', 'tenantId originId seq', 'executions_by_starterId');
  }

  down(): Promise<void> {
    return Promise.reject(new Error('There is no way back but a backup.'));
  }
}

interface Case {
  seq: number;
  tenantId: string;
  id: string;
  name: string;
  key: string;
  description: string | null;
  labelsJson: string;
}

// Few, so that a statement with long descriptions stays below MySQL's max_allowed_packet.
const ROWS_AT_ONCE = 50;

async function fillCaseTexts(runner: QueryRunner): Promise<void> {
  for (let after = 0; ;) {
    const rows = (await runner.query(
      `SELECT seq, tenantId, id, name, \`key\`, description, labelsJson FROM cases
        WHERE seq > ${after} AND NOT EXISTS
          (SELECT 1 FROM case_texts done WHERE done.tenantId = cases.tenantId AND caseId = cases.id)
        ORDER BY seq LIMIT ${ROWS_AT_ONCE}`,
    )) as Case[];
    const last = rows.at(-1);
    if (!last) return;
    await runner.query(
      `INSERT INTO case_texts (tenantId, caseId, text) VALUES ${rows.map(() => '(?, ?, ?)').join()}`,
      rows.flatMap(({ tenantId, id, name, key, description, labelsJson }) => {
        const texts = [name, key, description ?? '', ...(JSON.parse(labelsJson) as string[])];
        return [tenantId, id, texts.map(foldForSearch).join('\n')];
      }),
    );
    after = last.seq;
  }
}
