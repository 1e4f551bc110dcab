import { ModelError } from '../policy/check-model';
import type { Model, Names } from '../policy/model';
import { nounOf } from '../policy/words';
import type { HeadedTable } from './header';
import { readName } from './name';
import { problemAt, type MatrixProblem } from './problem';
import { plain } from './spelling';
import { holdsVerdicts } from './stray-verdicts';
import { cellAt } from './table';
import { scopeWordOf, vocabularyOf } from './vocabulary';

const HEADING = /^([a-z][\w \p{Dash}]*?) ?\( ?([a-z ]+?) ?\)$/u;

/** Whether a file could tell a role of this name from the columns that the model has already. */
export function isFreeName(model: Model, name: string): boolean {
  const { headings } = vocabularyOf(model);
  const scopes = (['tenant', 'group'] as const).map((scope) => scopeWordOf(model, scope));
  const texts = [name, ...scopes.map((scope) => `${name} (${scope})`)];
  return (
    !scopes.includes(name) &&
    texts.every((text) => !readName({ text, line: 0, column: 0 }, headings))
  );
}

/** The model with a role for each column that is headed like `auditor (tenant)`, and holds yes and no. */
export function withRolesOfHeader<N extends Names>(
  model: Model<N>,
  { header, body }: HeadedTable,
  problems: MatrixProblem[],
): Model<N> {
  const { group } = model.definition;
  const roles = new Map<string, 'tenant' | 'group'>();
  let found = model;
  for (const cell of header) {
    const [, written = '', word] = HEADING.exec(plain(cell.text).replaceAll('`', '')) ?? [];
    const scope = word === 'tenant' ? word : group && word === nounOf(group.type) && 'group';
    const name = written.replace(/[ \p{Dash}]+/gu, '_');
    if (!scope || roles.has(name) || !isFreeName(model, name)) continue;
    if (!holdsVerdicts(body.map((row) => cellAt(row, cell.column)))) continue;
    try {
      found = model.withExtraRoles(Object.fromEntries(roles.set(name, scope)));
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      roles.delete(name);
      problems.push(problemAt(cell, error.message));
    }
  }
  return found;
}
