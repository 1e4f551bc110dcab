import { badInput, type Context, type Settings } from '../../context';
import type { StoredText } from '../../db';
import type { CreateCaseInput, UpdateCaseInput } from '../../generated/resolvers';
import { cleanName, cleanOptionalName, ifGiven } from '../../input/text';
import { createOwned, describedBy, randomKey, updateResource } from '../../resources/changes';
import { wholeJson } from '../../resources/long-text';
import { cases, type CaseRow } from './table';

const MAX_LABELS = 50;

export function createCase(tx: Context, input: CreateCaseInput): Promise<CaseRow> {
  const { settings } = tx.services;
  return createOwned(tx, cases, {
    ...describedBy(tx, input),
    key: randomKey(8),
    executor: cleanOptionalName(settings, input.executor, 'executor'),
    labelsJson: labelsToJson(settings, input.labels),
  });
}

export async function updateCase(
  tx: Context,
  id: string,
  input: UpdateCaseInput,
): Promise<CaseRow> {
  const { settings } = tx.services;
  const changes = {
    executor: ifGiven(input.executor, (executor) =>
      cleanOptionalName(settings, executor, 'executor'),
    ),
    labelsJson: ifGiven(input.labels, (labels) => labelsToJson(settings, labels)),
  };
  return updateResource(tx, cases, await tx.get(cases, id), input, { changes });
}

export const labelsOf = (row: { labelsJson: StoredText }, _args: unknown, context: Context) =>
  wholeJson<string[]>(context, row.labelsJson);

function labelsToJson(settings: Settings, labels: string[] | null | undefined): string {
  if (labels && labels.length > MAX_LABELS)
    throw badInput('labels', `takes ${MAX_LABELS} labels at most.`);
  return JSON.stringify([...new Set(labels?.map((label) => cleanName(settings, label, 'labels')))]);
}
