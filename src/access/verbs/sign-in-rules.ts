import type { SecondFactorRule, UpdateTenantInput } from '../../generated/resolvers';
import { badInput, conflict } from '../../platform';
import { say } from '../../words';
import type { Context } from '../context';
import { openDoor } from '../door';
import { assertLastingRight } from '../laws/ends';
import { assertTokenMay } from '../laws/token-limits';
import { tenants, users, type TenantRow } from '../tables/people';
import { hasSecondFactor } from './second-factors';

const STRICTNESS: Record<SecondFactorRule, number> = { OPTIONAL: 0, ADMINS: 1, EVERYONE: 2 };
const MAX_TOKEN_DAYS = 3650;

/** Who must have a second factor, and how long a new API token may live. What is undefined is kept. */
export async function changeSignInRules(
  tx: Context,
  tenant: TenantRow,
  wanted: Pick<UpdateTenantInput, 'secondFactor' | 'maxTokenDays'>,
): Promise<TenantRow> {
  const before = {
    secondFactor: tenant.secondFactor ?? 'OPTIONAL',
    maxTokenDays: tenant.maxTokenDays,
  };
  const { secondFactor = before.secondFactor, maxTokenDays = before.maxTokenDays } = wanted;
  if (secondFactor === null) throw badInput('secondFactor', 'BAD_FACTOR_RULE');
  if (maxTokenDays !== null && (maxTokenDays < 1 || maxTokenDays > MAX_TOKEN_DAYS))
    throw badInput('maxTokenDays', say('DAYS_OUT_OF_RANGE', { max: MAX_TOKEN_DAYS }));
  const after = { secondFactor, maxTokenDays };
  const changedFields = (['secondFactor', 'maxTokenDays'] as const).filter(
    (name) => after[name] !== before[name],
  );
  if (changedFields.length === 0) return tenant;

  const raise = STRICTNESS[secondFactor] - STRICTNESS[before.secondFactor];
  if (raise > 0 && !hasSecondFactor(await tx.get(users, tx.userId)))
    throw conflict('OWN_FACTOR_FIRST');
  if (raise < 0 || (maxTokenDays ?? Infinity) > (before.maxTokenDays ?? Infinity)) {
    assertTokenMay(tx, 'NONE', "loosen the tenant's rules for signing in");
    await assertLastingRight(
      tx,
      [['TENANT_EDIT', { object: tenant, group: null }]],
      'LOOSER_RULE_OUTLASTS',
    );
  }
  const { store } = openDoor(tx, { target: tenant, event: { before, after, changedFields } });
  return store.save(tenants, tenant, after);
}
