import type { Model } from '../policy/model';
import { nounOf } from '../policy/words';
import { nameKey } from './spelling';

/** What each spelling means, by its `nameKey`. */
export type Names = ReadonlyMap<string, string>;

/** All that a file of one model may call its columns and rows. */
export interface Vocabulary {
  model: Model;
  /** `resource`, `action` and the model's columns. */
  allHeadings: string[];
  headings: Names;
  resources: Names;
  actions: Names;
}

const COMMON_HEADINGS = new Map([
  ['resource', ['resources', 'resource type', 'object']],
  ['action', ['actions', 'operation']],
  ['owner', ['owners', 'resource owner', 'object owner']],
]);

export const scopeWordOf = ({ definition }: Model, scope: 'tenant' | 'group') =>
  scope === 'tenant' ? scope : nounOf(definition.group?.type ?? '');

/** An extra role's heading says where it counts, as in `auditor (tenant)`. */
export function headingOf(model: Model, column: string): string {
  const bit = model.bitOf(column);
  if ((bit & model.extraBits) === 0) return column;
  return `${column} (${scopeWordOf(model, bit & model.groupExtraBits ? 'group' : 'tenant')})`;
}

export function vocabularyOf(model: Model): Vocabulary {
  const { words, resources, actionAliases } = model.definition;
  const allHeadings = ['resource', 'action', ...model.columns];
  return {
    model,
    allHeadings,
    headings: new Map([
      ...namesOf(allHeadings, (heading) => [
        ...(COMMON_HEADINGS.get(heading) ?? []),
        ...(words?.[heading]?.aliases ?? []),
      ]),
      ...model
        .columnsIn(model.extraBits)
        .map((role) => [nameKey(headingOf(model, role).replace(/[()]/g, '')), role] as const),
    ]),
    resources: namesOf(model.resources, (resource) => resources[resource]?.aliases),
    actions: namesOf(
      model.rows.map((row) => row.action),
      (action) => actionAliases?.[action],
    ),
  };
}

/** A real name wins over another's alias. */
function namesOf(
  meanings: readonly string[],
  aliasesOf: (meaning: string) => readonly string[] | undefined,
): Names {
  const entry = (name: string, meaning: string) => [nameKey(name), meaning] as const;
  return new Map([
    ...meanings.flatMap((meaning) => aliasesOf(meaning)?.map((name) => entry(name, meaning)) ?? []),
    ...meanings.map((meaning) => entry(meaning, meaning)),
  ]);
}
