import { codeOf } from '../credentials/support';
import { runs } from '../support/random';

const EFFECTS = 'effects { kind count ids message }';

/** All of a tenant's rows, but for logged denials and the times of the latest requests. */
async function storedOf(app, tenant) {
  const tables = app.services.catalog.tables.filter(
    ({ name }) => !['rate_limits', 'server_settings'].includes(name),
  );
  const rows = await Promise.all(
    tables.map(({ name }) =>
      app.query(
        `SELECT * FROM ${name} WHERE ${name === 'tenants' ? 'id' : 'tenantId'} = ? ORDER BY seq`,
        tenant.id,
      ),
    ),
  );
  const kept = rows.flat().filter(({ outcome }) => outcome !== 'DENIED');
  return kept.map((row) => JSON.stringify({ ...row, lastUsedAt: null, lastActiveAt: null }));
}

// Reading every table is slow, so only the deep run does it around each.
let dryRuns = 0;

/** Makes a dry run, which must leave no trace and foretell the real call. Gives the real answer. */
export async function sendAfterDryRun(app, tenant, sender, field) {
  // A role that is due ends with the next request, whatever that is.
  await sender.send('{ __typename }');
  const isCompared = dryRuns++ % runs(5, 1) === 0;
  const before = isCompared && (await storedOf(app, tenant));
  const dry = await sender.send(`mutation @dryRun { ${field} ${EFFECTS} }`);
  if (isCompared) expect(await storedOf(app, tenant)).toEqual(before);
  const answer = await sender.send(`mutation { ${field} ${EFFECTS} }`);
  expect([field, codeOf(dry), dry.data?.effects]).toEqual([
    field,
    codeOf(answer),
    answer.data?.effects,
  ]);
  return answer;
}
