import { createOwned, type Context } from '../../access';
import type { CreateCaseInput, UpdateCaseInput } from '../../generated/resolvers';
import { cleanOptionalName, ifGiven } from '../../platform';
import { describedBy, randomKey, updateResource } from '../../resources';
import { addLabels, cleanLabels } from './labels';
import { caseLabels, cases, caseTexts, type CaseRow } from './table';
import { textOf } from './words';

export async function createCase(tx: Context, input: CreateCaseInput): Promise<CaseRow> {
  const { settings } = tx.services;
  const labels = cleanLabels(settings, input.labels);
  const made = await createOwned(tx, cases, {
    ...describedBy(tx, input),
    key: randomKey(8),
    executor: cleanOptionalName(settings, input.executor, 'executor'),
    labelsJson: JSON.stringify(labels),
  });
  await addLabels(tx, made.id, labels);
  await tx.store.insert(caseTexts, { caseId: made.id, text: await textOf(tx, made) });
  return made;
}

export async function updateCase(
  tx: Context,
  id: string,
  input: UpdateCaseInput,
): Promise<CaseRow> {
  const { settings } = tx.services;
  const labels = ifGiven(input.labels, (typed) => cleanLabels(settings, typed));
  const changes = {
    executor: ifGiven(input.executor, (executor) =>
      cleanOptionalName(settings, executor, 'executor'),
    ),
    labelsJson: labels && JSON.stringify(labels),
  };
  if (labels) {
    await tx.store.delete(caseLabels, { caseId: id });
    await addLabels(tx, id, labels);
  }
  const updated = await updateResource(tx, cases, await tx.get(cases, id), input, { changes });
  await tx.store.update(caseTexts, { caseId: id }, { text: await textOf(tx, updated) });
  return updated;
}
