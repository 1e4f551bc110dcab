import type { GraphQLSchema } from 'graphql';
import type { Matrix } from '../policy/cells';
import type { Model, Names } from '../policy/model';
import { whoHas } from '../policy/reason';
import { readGuards, type Can } from './directives';

/** What the directives bind, for the code that stands behind the guard. */
export interface Bindings<N extends Names = Names> {
  /** The schema coordinates that each row guards. */
  fields: Readonly<Record<N['permission'], string[]>>;
  /** By coordinate: the rows that each object of a list must pass. */
  each: ReadonlyMap<string, readonly [N['permission'], ...N['permission'][]]>;
}

export function bindingsOf<N extends Names>(schema: GraphQLSchema, model: Model<N>): Bindings<N> {
  const guards = readGuards(schema, model);
  const coordinatesOf = (permission: string) =>
    guards
      .filter(({ cans }) => cans.some((can) => can.permission === permission))
      .map(({ coordinate }) => coordinate)
      .sort();
  const each = new Map<string, [string, ...string[]]>();
  for (const { coordinate, cans } of guards) {
    const [first, ...rest] = cans.filter((can) => can.each).map((can) => can.permission);
    if (first) each.set(coordinate, [first, ...rest]);
  }
  const fields = model.rows.map(({ permission }) => [permission, coordinatesOf(permission)]);
  return { fields: Object.fromEntries(fields) as Bindings['fields'], each };
}

/** Changes the schema: ends each field's description with what it needs and who has that. `note` goes ahead of that. */
export function describeGuards<N extends Names>(
  schema: GraphQLSchema,
  model: Model<N>,
  matrix: Matrix<N>,
  note?: string,
): void {
  const sentence = (can: Can) =>
    `${opening(model, can)} ${can.row.label} (\`${can.permission}\`), allowed for ${whoHas(model, matrix, can.permission)}.`;
  for (const { field, cans, publicReason } of readGuards(schema, model)) {
    const needs =
      publicReason === undefined
        ? cans.map(sentence).join(' ')
        : `Public: needs no permission. ${publicReason}`;
    field.description = [field.description, cans.length > 0 && note, needs]
      .filter(Boolean)
      .join('\n\n');
  }
}

function opening(model: Model, can: Can): string {
  if (can.condition) return can.condition.opening(can.type);
  if (can.self === 'ALSO') return 'For another user, needs';
  if (can.self === 'TARGET') return 'Toward oneself, needs';
  if (can.each) return 'Each object given needs';
  if (can.orElse) return `Needs ${model.row(can.orElse).label} or`;
  return can.id === undefined || can.id === 'id' ? 'Needs' : `\`${can.id}\` needs`;
}
