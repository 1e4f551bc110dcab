import { ModelError } from '../policy/check-model';
import type { Model } from '../policy/model';

const OTHER_ARGUMENTS = ['permission', 'id', 'type', 'each', 'self', 'when'];

/** The argument of `@can` that names a group: `team` for the type `Team`. */
export function groupArgumentOf(model: Model): string | undefined {
  return model.definition.group?.type.replace(/^./, (letter) => letter.toLowerCase());
}

/** Other names for the enums, for a schema that has types of these names itself. */
export type EnumNames = Partial<Record<'Permission' | 'SelfRule' | 'GuardCondition', string>>;

/** The SDL of `@can`, `@public` and their enums, to put among a schema's type definitions. */
export function directivesOf(model: Model, names: EnumNames = {}): string {
  const { Permission = 'Permission', SelfRule = 'SelfRule' } = names;
  const { GuardCondition = 'GuardCondition' } = names;
  const group = groupArgumentOf(model);
  if (group !== undefined && OTHER_ARGUMENTS.includes(group))
    throw new ModelError(`The group's type needs another name: @can already has "${group}".`);
  const conditions = Object.keys(model.definition.conditions ?? {});
  const whenAny = (text: string) => (conditions.length > 0 ? text : '');
  return `
"""
Binds a row of the permission matrix to a field. On a type it guards each of the type's fields, and
whoever may \`read\` an object passes its type's \`list\` too. On a field it adds to the type's.
Repeated, all must allow. Without \`id\` or \`each\`, a row is asked of the object that has the field.
"""
directive @can(
  "The row that must allow."
  permission: ${Permission}!
  "The argument that names the object, such as \`id\` or \`input.pageIds\`. Each id given is checked."
  id: String
  "The type that \`id\` names, when that is not the row's resource but a type that it governs."
  type: String
  ${group === undefined ? '' : `"The argument that names the ${group}." ${group}: String`}
  "The field gives only those objects for which the row allows."
  each: Boolean
  "What it means that the object is the caller's own."
  self: ${SelfRule}
  ${whenAny(`"Asks the row only under this condition." when: ${GuardCondition}`)}
) repeatable on OBJECT | FIELD_DEFINITION

"Opens a field, or each field of a type, to callers who are not signed in."
directive @public("Why this is safe." reason: String!) on OBJECT | FIELD_DEFINITION

"A row of the permission matrix."
enum ${Permission} {
${model.rows.map(({ label, permission }) => `  "${label}" ${permission}`).join('\n')}
}

"How a guard treats what is the caller's own."
enum ${SelfRule} {
  "The caller passes for their own object, whatever the row says."
  ALSO
  "The object exists only for the person whom it belongs to."
  ONLY
  "The row is asked of the caller's own record."
  TARGET
}
${whenAny(`"When a guard applies." enum ${GuardCondition} { ${conditions.join(' ')} }`)}
`;
}
