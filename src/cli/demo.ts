import { randomBytes } from 'node:crypto';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import {
  audit,
  hasSecondFactor,
  inTenant,
  latestVersion,
  startSession,
  storePassword,
  storeVersion,
  users,
  type Context,
  type Services,
  type TenantRow,
} from '../access';
import { hashPassword } from '../identity/credentials/passwords';
import { requiresSingleSignOn } from '../identity/providers';
import { secretSetting, SettingError } from '../platform';
import { allTenants, operatorContext } from '../resources';
import { addSampleTenant, SAMPLE_MATRIX_REASON, SAMPLE_PEOPLE, SAMPLE_SLUG } from './sample-tenant';

export function assertLoopback(host: string): void {
  if (host === 'localhost' || (isIP(host) && ipaddr.process(host).range() === 'loopback')) return;
  throw new SettingError(
    '--demo prints credentials, so HOST must be loopback, such as 127.0.0.1. Unset HOST, or leave --demo out.',
  );
}

/**
 * Gives the step that seeds and says what to print. It waits until the server listens: a start that
 * failed would otherwise leave a password that nobody has seen.
 */
export async function prepareDemo(
  services: Services,
  env: NodeJS.ProcessEnv,
): Promise<(url: string) => Promise<string>> {
  const existing = await allTenants(services);
  const other = existing.find(({ isSample }) => !isSample);
  if (other) {
    throw new SettingError(
      `--demo needs a database of its own, and this one holds the tenant "${other.slug}". Set another DATABASE_URL, or run "permatrix serve".`,
    );
  }
  const [sample] = existing;
  const chosen = secretSetting(env, 'DEMO_PASSWORD');
  const password = chosen ?? randomBytes(10).toString('hex');
  const passwordHash = await hashPassword(operatorContext(services), password, 'DEMO_PASSWORD');

  return async (url) => {
    const tenantId = sample?.id ?? (await addSampleTenant(services, passwordHash));
    if (sample) await followMatrixFile(services, sample);
    const token = await inTenant(
      operatorContext(services),
      tenantId,
      { action: 'startDemo', lock: 'exclusive' },
      (tx) => signInMember(tx, sample && chosen !== undefined ? passwordHash : undefined),
    );
    const shown =
      sample && chosen === undefined
        ? 'unchanged (start with DEMO_PASSWORD to set a new one)'
        : password;
    return describe(url, shown, token);
  };
}

/** The sample's own matrix must not keep MATRIX_FILE from working. One that someone has changed stays. */
async function followMatrixFile(
  services: Services,
  { id, matrixVersionId }: TenantRow,
): Promise<void> {
  if (services.settings.MATRIX_FILE === undefined || matrixVersionId === null) return;
  await inTenant(
    operatorContext(services),
    id,
    { action: 'resetMatrix', lock: 'exclusive' },
    async (tx) => {
      if ((await latestVersion(tx))?.reason === SAMPLE_MATRIX_REASON)
        await storeVersion(tx, null, { reason: 'The demo was started with MATRIX_FILE.' });
    },
  );
}

async function signInMember(
  tx: Context,
  newPasswordHash: string | undefined,
): Promise<string | undefined> {
  if (await requiresSingleSignOn(tx)) return undefined;
  const people = await tx.store.select(users, {
    email: Object.values(SAMPLE_PEOPLE).map(({ email }) => email),
    status: 'ACTIVE',
  });
  if (newPasswordHash !== undefined) {
    for (const person of people) {
      await storePassword(tx, person, newPasswordHash);
      audit(tx, person, { changedFields: ['password'] });
    }
  }
  const member = people.find(({ email }) => email === SAMPLE_PEOPLE.member.email);
  if (!member || hasSecondFactor(member)) return undefined;
  audit(tx, member);
  return (await startSession(tx, member)).token;
}

function describe(url: string, password: string, token: string | undefined): string {
  const curl = (query: string) =>
    `  curl -s ${url}/graphql -H 'content-type: application/json' -H 'authorization: Bearer ${token ?? ''}' -d '${JSON.stringify({ query })}'`;
  const examples = [
    '',
    'As the member, allowed:',
    curl('{ pipelines { nodes { key name permissions } } }'),
    'As the member, denied:',
    curl('mutation { createWorkspace(input: {key: "NEW", name: "Mine"}) { id } }'),
  ];
  return [
    `The console is at ${url}/ and GraphiQL at ${url}/graphiql`,
    '',
    `Sample tenant: ${SAMPLE_SLUG}`,
    ...Object.values(SAMPLE_PEOPLE).map(({ email, holds }) => `  ${email.padEnd(29)}${holds}`),
    `Password: ${password}`,
    ...(token === undefined ? [] : examples),
  ].join('\n');
}
