import {
  builtInColumns,
  lastingNameOf,
  roles,
  serverSettings,
  uses,
  type Context,
  type UseRow,
} from '../../access';
import type { Resolvers } from '../../generated/resolvers';
import { QUIET_DAYS } from '../../identity/credentials/oversight';
import { badInput, DAY, groupedBy, SECOND, startOfDay } from '../../platform';
import { allOf, matching, sql } from '../../platform/db';
import type { Feature } from '../../resources';
import { say } from '../../words';
import { formatDay, inLastDays, observedSince } from './period';
import { storeUses } from './storing';

const MAX_DAYS = 100_000;

async function usedCells(context: Context, days: number) {
  const { store, principal } = context;
  const { model, matrix } = principal;
  const counts = await store.query<
    Pick<UseRow, 'permission' | 'columnName' | 'lastDay'> & { people: number }
  >(
    sql`SELECT permission, columnName, COUNT(DISTINCT userId) AS people, MAX(lastDay) AS lastDay
      FROM uses WHERE ${store.where(uses, inLastDays(context, days))}
      GROUP BY permission, columnName`,
  );
  const byCell = new Map(counts.map((each) => [`${each.permission} ${each.columnName}`, each]));
  return model.rows.flatMap(({ permission }) =>
    model.columnsIn(matrix[permission]).map((column) => {
      const name = lastingNameOf(matrix, column);
      const { people = 0, lastDay = null } = byCell.get(`${permission} ${name}`) ?? {};
      const [builtIn = null] = builtInColumns(model, [column]);
      const role = builtIn ? null : context.get(roles, name);
      return { permission, column: builtIn, role, people, lastUsedOn: formatDay(lastDay) };
    }),
  );
}

async function permissionsUsedBy(
  context: Context,
  tokens: readonly { id: string; ownerId: string }[],
) {
  const { store, principal } = context;
  const ids = tokens.map(({ id }) => id);
  const theirs = matching({ userId: tokens.map(({ ownerId }) => ownerId), tokenId: ids });
  const rows = await store.query<Pick<UseRow, 'tokenId' | 'asked'>>(
    sql`SELECT DISTINCT tokenId, asked FROM uses WHERE ${store.where(uses, allOf([theirs, inLastDays(context)]))}`,
  );
  return groupedBy(ids, rows, ({ tokenId }) => tokenId).map((used) =>
    principal.model.rows
      .map(({ permission }) => permission)
      .filter((each) => each !== 'TENANT_ACCESS' && used.some(({ asked }) => asked === each)),
  );
}

const resolvers: Resolvers = {
  Query: {
    async matrixUsage(_parent, args, context) {
      const days = (args.days as number | null) ?? QUIET_DAYS;
      if (days < 1 || days > MAX_DAYS)
        throw badInput('days', say('OUT_OF_RANGE', { min: 1, max: MAX_DAYS }));
      return { observedSince: await observedSince(context), cells: await usedCells(context, days) };
    },
  },
  ApiToken: {
    usedPermissions: (token, _args, context) =>
      context.services.settings.USAGE_DAYS === 0
        ? null
        : context
            .batch('used permissions', (tokens: readonly (typeof token)[]) =>
              permissionsUsedBy(context, tokens),
            )
            .load(token),
  },
};

export const usageFeature: Feature = {
  tables: [uses, serverSettings],
  resolvers,
  jobs: (services) => [{ everyMs: 10 * SECOND, run: () => storeUses(services) }],
  outdated: (_cutoff, now, { USAGE_DAYS }) => [
    [uses, sql`lastDay < ${startOfDay(now - USAGE_DAYS * DAY)}`],
  ],
};
