import {
  adminsOf,
  auditEvents,
  credentials,
  matrixInForce,
  memberships,
  passwords,
  roleAssignments,
  rolesInMatrix,
  users,
  uses,
  type Context,
  type CredentialKind,
} from '../../access';
import { modelOf } from '../../engine';
import type { Finding, FindingKind } from '../../generated/resolvers';
import { dormantTokens, QUIET_DAYS } from '../../identity/credentials/oversight';
import { ssoProviders } from '../../identity/providers';
import { DAY } from '../../platform';
import {
  allOf,
  anyOf,
  identifier,
  isIn,
  matching,
  sql,
  TRUE,
  type Sql,
  type Table,
} from '../../platform/db';
import { say, together, worded, type Sayable } from '../../words';
import { gatekeepers } from '../gatekeepers/table';
import { plans } from '../plans/table';
import { lastUsesOf, OF_ROLES } from '../usage/last-use';
import { formatDay, inLastDays, observedSince } from '../usage/period';

const days = QUIET_DAYS;

/** Rows that speak of a user, whose id is in `column`. */
interface Evidence {
  table: Table;
  column: string;
  where: Sql;
}

/** A user has the finding when `user` holds of them, they have rows `with`, and none `without`. */
interface Rule {
  kind: FindingKind;
  user?: Sql;
  with?: Evidence;
  without?: Evidence;
  /** The column of a role that they have not used lately. The message gets the day on which they last did. */
  unused?: string;
  /** Set if it is about one of the tenant's own roles. */
  roleId?: string;
  /** `count` is the number of rows `with`. */
  message: (count: number) => Sayable;
}

/** The findings about people. Both the review and its filter come from these. */
async function rulesOf(context: Context): Promise<Rule[]> {
  const { store, services } = context;
  const { model } = services.catalog;
  const now = services.now();
  const cutoff = now - QUIET_DAYS * DAY;
  const working = (kind: CredentialKind, more: Sql): Evidence => ({
    table: credentials,
    column: 'ownerId',
    where: allOf([
      matching({ kind, revokedAt: null }),
      sql`expiresAt IS NULL OR expiresAt > ${now}`,
      more,
    ]),
  });
  const [global, workspace] = [model.bitOf('global_admin'), model.bitOf('workspace_admin')];
  // Reads are known only since they have been recorded. Changes are all in the audit log.
  const knowsReads = ((await observedSince(context)) ?? now) <= cutoff;
  const unusedAs = (role: string) =>
    say(knowsReads ? 'ADMIN_RIGHTS_UNUSED' : 'ADMIN_RIGHTS_CHANGED_NOTHING', { days, role });
  const changesNeeding = (column: number): Evidence => ({
    table: auditEvents,
    column: 'actorId',
    where: allOf([
      matching({ outcome: 'DONE', adminColumns: [column, global | workspace] }),
      sql`createdAt > ${cutoff}`,
    ]),
  });
  const activeUsers = store.valuesOf(users, 'id', { status: 'ACTIVE' });
  return [
    {
      kind: 'DORMANT_ACCOUNT',
      user: sql`status = 'ACTIVE' AND COALESCE(lastActiveAt, createdAt) <= ${cutoff}`,
      message: () => say('DORMANT_ACCOUNT', { days }),
    },
    {
      kind: 'DORMANT_TOKEN',
      user: sql`status = 'ACTIVE'`,
      with: working('API_TOKEN', dormantTokens(now)),
      message: (count) => say('DORMANT_TOKENS', { count, days }),
    },
    {
      kind: 'UNUSED_ADMIN_RIGHTS',
      user: sql`globalAdminSince <= ${cutoff}`,
      without: changesNeeding(global),
      unused: 'global_admin',
      message: () => unusedAs('global_admin'),
    },
    {
      kind: 'UNUSED_ADMIN_RIGHTS',
      with: {
        table: memberships,
        column: 'userId',
        where: sql`role = 'ADMIN' AND roleSince <= ${cutoff}`,
      },
      without: changesNeeding(workspace),
      unused: 'workspace_admin',
      message: () => unusedAs('workspace_admin'),
    },
    ...(knowsReads ? await rolesThatGive(context) : []).map(({ id, key }): Rule => ({
      kind: 'UNUSED_ADMIN_RIGHTS',
      with: {
        table: roleAssignments,
        column: 'userId',
        where: sql`roleId = ${id} AND role_assignments.createdAt <= ${cutoff}`,
      },
      unused: id,
      roleId: id,
      message: () => say('ROLE_UNUSED', { days, role: key }),
    })),
    {
      kind: 'ADMIN_WITHOUT_SECOND_FACTOR',
      // Where no password opens the account, the factor is the identity provider's business.
      user: allOf([
        sql`status = 'ACTIVE' AND secondFactorSince IS NULL`,
        adminsOf(store),
        sql`NOT EXISTS (${store.valuesOf(ssoProviders, 'seq', { isRequired: 1 })})`,
      ]),
      with: { table: passwords, column: 'userId', where: TRUE },
      message: () => 'PASSWORD_ALONE',
    },
    {
      kind: 'EXPIRED_INVITATION',
      user: sql`status = 'INVITED'`,
      without: working('INVITATION', sql`issuedById IS NULL OR issuedById IN (${activeUsers})`),
      message: () => 'INVITATION_EXPIRED',
    },
    {
      kind: 'STOPPED_PLANS',
      user: sql`status <> 'ACTIVE'`,
      with: { table: plans, column: 'ownerId', where: TRUE },
      message: (count) => say('PLANS_STOPPED', { count }),
    },
    {
      kind: 'SECRET_KNOWN_TO_LEAVER',
      with: working('API_TOKEN', sql`issuerLeftAt IS NOT NULL`),
      message: (count) => say('TOKENS_KNOWN', { count }),
    },
    {
      kind: 'SECRET_KNOWN_TO_LEAVER',
      with: {
        table: gatekeepers,
        column: 'ownerId',
        where: sql`urlAccountId = ownerId AND urlIssuerLeftAt IS NOT NULL`,
      },
      message: (count) => say('URLS_KNOWN', { count }),
    },
  ];
}

/** The own roles that allow more than having none. Taking a guest's role away would give them rights. */
async function rolesThatGive(context: Context) {
  const matrix = await matrixInForce(context);
  const model = modelOf(context.services.catalog.model, matrix);
  return rolesInMatrix(matrix).filter(({ key }) =>
    model.rows.some(
      ({ permission }) =>
        matrix[permission] & model.bitOf(key) && !(matrix[permission] & model.noRoleBit),
    ),
  );
}

/** A condition on users. */
export async function havingFinding(context: Context, kind: FindingKind): Promise<Sql> {
  return anyOf(
    (await rulesOf(context))
      .filter((rule) => rule.kind === kind)
      .map((rule) => conditionOf(context, rule)),
  );
}

/** For each of the users, in their order. It takes one statement for each rule. */
export async function findingsOf(
  context: Context,
  ids: string[],
): Promise<(Finding & Pick<Rule, 'roleId'>)[][]> {
  const { store } = context;
  const [rules, lastUseOf] = await Promise.all([rulesOf(context), lastUsesOf(context, ids)]);
  const findingOf = ({ kind, message, unused, roleId }: Rule, userId: string, total: number) => {
    const day = unused === undefined ? null : formatDay(lastUseOf(userId, unused));
    const lastUse = day === null ? undefined : say('LAST_USED', { day });
    return { kind, roleId, ...worded(together(message(total), lastUse)) };
  };
  const found = await Promise.all(
    rules.map(async (rule) => {
      const count = rule.with ? sql`(SELECT COUNT(*) ${ofTheUser(context, rule.with)})` : sql`0`;
      const these = store.where(users, allOf([isIn('id', ids), conditionOf(context, rule)]));
      const rows = await store.query<{ id: string; total: number }>(
        sql`SELECT id, ${count} AS total FROM users WHERE ${these}`,
      );
      return new Map(rows.map(({ id, total }) => [id, findingOf(rule, id, total)]));
    }),
  );
  return ids.map((id) => found.flatMap((byUser) => byUser.get(id) ?? []));
}

function conditionOf(context: Context, rule: Rule): Sql {
  const lately = (columnName: string): Evidence => ({
    ...{ table: uses, column: 'userId' },
    where: allOf([matching({ columnName }), OF_ROLES, inLastDays(context, QUIET_DAYS)]),
  });
  const lacking = [rule.without ?? [], rule.unused === undefined ? [] : lately(rule.unused)].flat();
  return allOf([
    rule.user ?? TRUE,
    rule.with ? sql`EXISTS (SELECT 1 ${ofTheUser(context, rule.with)})` : TRUE,
    ...lacking.map((evidence) => sql`NOT EXISTS (SELECT 1 ${ofTheUser(context, evidence)})`),
  ]);
}

function ofTheUser({ store }: Context, { table, column, where }: Evidence): Sql {
  const theirs = sql`${table.sqlName}.${identifier(column)} = users.id`;
  return sql`FROM ${table.sqlName} WHERE ${store.where(table, allOf([theirs, where]))}`;
}
