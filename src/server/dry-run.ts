import type { GraphQLField, GraphQLResolveInfo } from 'graphql';
import type { Context } from '../access';
import { ApiError } from '../platform';
import { verbatim } from '../words';
import { collect } from './selections';

export const EFFECTS = 'effects';

const SECRETS = /password|^code$/i;

/** Whether a field of this mutation is to be rolled back. It also starts gathering effects, if they are asked for. */
export function prepareMutation(
  context: Context,
  field: Pick<GraphQLField<unknown, unknown>, 'name' | 'args'>,
  { operation, fragments }: GraphQLResolveInfo,
  opensOwnTransactions: boolean,
): { isDryRun: boolean } {
  const names = [...collect([operation], fragments).groups.values()].map(
    ([{ name }]) => name.value,
  );
  if (names.includes(EFFECTS)) context.request.effects ??= [];
  const isDryRun = operation.directives?.some(({ name }) => name.value === 'dryRun') === true;
  context.request.isDryRun = isDryRun;
  if (!isDryRun || field.name === EFFECTS) return { isDryRun };
  if (names.filter((name) => name !== EFFECTS && name !== '__typename').length > 1)
    throw new ApiError('BAD_USER_INPUT', verbatim('A dry run holds one mutation, and effects.'));
  // It would be a way to try a password or a code without using it up.
  if (opensOwnTransactions || field.args.some(({ name }) => SECRETS.test(name)))
    throw new ApiError(
      'BAD_USER_INPUT',
      verbatim(`${field.name} has no dry run, since it is public or checks a password or code.`),
    );
  return { isDryRun };
}
