import { directoryGroups, oversees, users, type Context } from '../../access';
import type { FindingKind, QueryCertificationItemsArgs } from '../../generated/resolvers';
import { normalizeKey } from '../../platform';
import { allOf, anyOf, containing, isIn, matching, sql, TRUE, type Sql } from '../../platform/db';
import { searchOf, userSearch } from '../../resources';
import { shown } from '../audit/names';

/** The others tell of a person's tokens and of other workspaces. */
export const FINDINGS_FOR_REVIEWERS: FindingKind[] = [
  'DORMANT_ACCOUNT',
  'UNUSED_ADMIN_RIGHTS',
  'EXPIRED_INVITATION',
  'UNBACKED_MAPPING',
];

/** A condition on items. It depends on nothing that the caller may not see. */
export function itemFilter(context: Context, args: QueryCertificationItemsArgs): Sql {
  const { state, role, workspaceId, hasFindings } = args;
  const text = searchOf(context, args);
  const withFindings = oversees(context)
    ? sql`findingsJson <> '[]'`
    : anyOf(FINDINGS_FOR_REVIEWERS.map((kind) => sql`INSTR(findingsJson, ${`"${kind}"`}) > 0`));
  return allOf([
    state ? matching({ state }) : TRUE,
    role ? matching({ role }) : TRUE,
    workspaceId == null ? TRUE : matching({ workspaceId }),
    hasFindings == null ? TRUE : hasFindings ? withFindings : sql`NOT (${withFindings})`,
    text === null ? TRUE : itemSearch(context, text),
  ]);
}

function itemSearch(context: Context, text: string): Sql {
  const found = allOf([shown(context, users), userSearch(context, text)]);
  return anyOf([
    isIn('userId', context.store.valuesOf(users, 'id', found)),
    isIn('userId', context.store.valuesOf(directoryGroups, 'id', containing(text))),
    matching({ key: normalizeKey(text) }),
  ]);
}
