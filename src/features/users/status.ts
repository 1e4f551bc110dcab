import { audit, type Context } from '../../context';
import { users, type UserRow } from '../../db';
import type { UserStatus } from '../../generated/resolvers';
import { saveVersion } from '../../resources/versions';

export async function moveUser(
  tx: Context,
  user: UserRow,
  status: UserStatus,
  reason: string | null,
): Promise<UserRow> {
  await audit(tx, user, {
    reason,
    before: { status: user.status },
    after: { status },
    changedFields: ['status'],
  });
  return saveVersion(tx, users, user, { status });
}
