import type { Context } from '../../access';
import { conflict, groupedBy, HOUR } from '../../platform';
import { identifier, inChunksOf, sql } from '../../platform/db';
import { cases } from '../cases/table';
import { pipelineCases } from '../pipelines/table';
import { caseSnapshots, caseVersions, executionCases, type CaseSnapshotRow } from './table';

const CASES_PER_COPY = 50;
const MAX_PASSES = 10;

interface Present {
  caseId: string;
  versionSeq: number | null;
  usedUntil: number | null;
}

/** Gives the `seq` of the present version of each of a pipeline's cases, and stores those that are new. */
export async function keepVersions(
  tx: Context,
  pipelineId: string,
  now: number,
): Promise<number[]> {
  const { store } = tx;
  // Ahead of time, so that executions need not write to the rows that they share.
  const usedUntil = now + HOUR;
  // A case can change between two statements, so this ends only on a pass that finds nothing to do.
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const present = await store.query<Present>(sql`SELECT cases.id AS caseId,
        case_versions.seq AS versionSeq, usedUntil
      FROM pipeline_cases
      JOIN cases ON cases.tenantId = pipeline_cases.tenantId AND cases.id = childId
      LEFT JOIN case_versions ON case_versions.tenantId = cases.tenantId
        AND caseId = cases.id AND case_versions.version = cases.version
      WHERE ${store.where(pipelineCases.table, { parentId: pipelineId })} ORDER BY position`);
    const lacking = present.filter((each) => each.versionSeq === null).map(({ caseId }) => caseId);
    const lapsed = present.flatMap((each) =>
      (each.usedUntil ?? now) < now ? (each.versionSeq ?? []) : [],
    );
    if (lacking.length + lapsed.length === 0)
      return present.flatMap((each) => each.versionSeq ?? []);

    if (lapsed.length > 0) await store.update(caseVersions, { seq: lapsed }, { usedUntil });
    for (const ids of inChunksOf(lacking, CASES_PER_COPY, () => 1)) {
      await store.insertFrom(
        caseVersions,
        sql`SELECT tenantId, version, ${usedUntil}, id, ${identifier('key')}, name, description,
          executor, labelsJson FROM cases WHERE ${store.where(cases, { id: ids })}`,
      );
    }
  }
  throw conflict('CASES_KEEP_CHANGING');
}

/** The versions that no remaining execution can use, since each of them was queued later. */
export const unusedVersions = (
  now: number,
) => sql`usedUntil < ${now - HOUR} AND usedUntil < COALESCE(
  (SELECT MIN(createdAt) FROM executions WHERE executions.tenantId = case_versions.tenantId), ${now})`;

/** An execution's cases as they were when it was queued, whoever may see them. */
export async function casesOfExecution(
  context: Context,
  executionId: string,
): Promise<CaseSnapshotRow[]> {
  const { store } = context;
  const readLists = async (ids: readonly string[]) => {
    const rows = await store.select(executionCases, { executionId: ids });
    return groupedBy(ids, rows, (row) => row.executionId);
  };
  const [list] = await context.batch(executionCases.name, readLists, 100).load(executionId);
  if (!list) return copiedCasesOf(context, executionId);

  const seqs = JSON.parse(list.versionsJson) as number[];
  await context.request.budget?.pace(seqs.length);
  const versions = context.batch(caseVersions.name, async (wanted: readonly number[]) => {
    const bySeq = new Map(
      (await store.select(caseVersions, { seq: wanted })).map((row) => [row.seq, row]),
    );
    return wanted.map((seq) => bySeq.get(seq));
  });
  const found = await Promise.all(seqs.map((seq) => versions.load(seq)));
  if (found.every((version) => version !== undefined)) return found;
  throw new Error(`A case of the execution ${executionId} is no longer stored.`);
}

function copiedCasesOf(context: Context, executionId: string): Promise<CaseSnapshotRow[]> {
  const { store } = context;
  const read = async (ids: readonly string[]) => {
    const rows = await store.select(
      caseSnapshots,
      { executionId: ids },
      { orderBy: sql`executionId, position` },
    );
    return groupedBy(ids, rows, (row) => row.executionId);
  };
  return context.batch(caseSnapshots.name, read, 5).load(executionId);
}
