import type { Context } from '../../access';
import type { Scope } from '../../engine';
import type { CaseLabel } from '../../generated/resolvers';
import { badInput, cleanName, hashToken, type Settings } from '../../platform';
import { inOrder, isIn, sql, TRUE, type Sql, type StoredText } from '../../platform/db';
import { scopeCondition, wholeJson } from '../../resources';
import { say } from '../../words';
import { caseLabels, cases } from './table';

const MAX_LABELS = 50;

export const labelsOf = (row: { labelsJson: StoredText }, _args: unknown, context: Context) =>
  wholeJson<string[]>(context, row.labelsJson);

export function cleanLabels(settings: Settings, labels: string[] | null | undefined): string[] {
  if (labels && labels.length > MAX_LABELS)
    throw badInput('labels', say('TOO_MANY_ITEMS', { max: MAX_LABELS }));
  return [...new Set(labels?.map((label) => cleanName(settings, label, 'labels')))];
}

export function addLabels(tx: Context, caseId: string, labels: string[]): Promise<void> {
  return tx.store.insertAll(
    caseLabels,
    labels.map((label) => ({ caseId, label, labelHash: hashToken(label) })),
  );
}

/** A condition on cases. */
export function havingLabels({ store }: Context, labels: string[]): Sql {
  if (labels.length === 0) return TRUE;
  const holders = store.valuesOf(caseLabels, 'caseId', { labelHash: labels.map(hashToken) });
  return isIn(
    'id',
    labels.length === 1
      ? holders
      : sql`${holders} GROUP BY caseId HAVING COUNT(*) = ${labels.length}`,
  );
}

export async function countLabels(
  { store, services }: Context,
  scope: Scope,
): Promise<CaseLabel[]> {
  const allowed = scopeCondition(store, cases, scope);
  const shown = allowed === TRUE ? TRUE : isIn('caseId', store.valuesOf(cases, 'id', allowed));
  // One more than a request may return, so that too many are refused and not cut short.
  const rows = await store.query<CaseLabel>(sql`SELECT MIN(label) AS label, COUNT(*) AS count
    FROM case_labels WHERE ${store.where(caseLabels, shown)}
    GROUP BY labelHash ORDER BY labelHash LIMIT ${services.settings.MAX_OBJECTS + 1}`);
  const named = rows.map((row, seq) => ({ ...row, name: row.label, seq }));
  return inOrder(named, { column: 'sortName', isDescending: false });
}
