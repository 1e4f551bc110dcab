import { randomBytes } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { addUser, inTenant, internalRequest, startSession, storePassword } from '../../src/access';
import { openDoor } from '../../src/access/door';
import { createTenant } from '../../src/features/tenants/service';
import { hashPassword } from '../../src/identity/credentials/passwords';
import { readSettings } from '../../src/platform';
import { Sql } from '../../src/platform/db';
import { createServer } from '../../src/server/server';
import { matrixToCsv } from './our-model';
import { clientOf } from './client';
import { takeMail } from './mail';
import { createMigratedDatabase } from './template';

export const PASSWORD = 'a sample password';

let passwordHash;

/** A store that writes rights past the laws and the audit log, to set a scene. */
export const backDoor = (tx) => openDoor(tx, { target: null, event: null }).store;

/** A sign-in that leaves no audit event. */
export async function signInQuietly(tx, user) {
  const { token } = await startSession(tx, user);
  for (const [name, { details }] of tx.transaction.events)
    if (details.isStep) tx.transaction.events.delete(name);
  return token;
}

export const uniqueWord = () => randomBytes(5).toString('hex');

/**
 * The real server, in this process, on a database of its own or on one that is given. Its clock
 * stands still until `advance`, and its background work waits for `runJobs`.
 */
export async function startApp({
  env = {},
  matrix = undefined,
  database = undefined,
  clock = { now: Date.now() },
} = {}) {
  const ownDatabase = database ? undefined : await createMigratedDatabase();
  const place = database ?? ownDatabase;
  const MATRIX_FILE = matrix && path.join(place.folder, `${uniqueWord()}.csv`);
  if (matrix) writeFileSync(MATRIX_FILE, matrixToCsv(matrix));

  const logs = [];
  const settings = readSettings({ ...place.env, MATRIX_FILE, ...env });
  const server = await createServer({
    settings,
    now: () => clock.now,
    logStream: { write: (line) => logs.push(line) },
  }).catch(async (error) => {
    await ownDatabase?.drop();
    throw error;
  });
  const url = await server.listen();
  const { services } = server;
  passwordHash ??= await hashPassword({ services, request: internalRequest() }, PASSWORD);

  const transact = (tenantId, work) =>
    inTenant(
      { services, request: internalRequest() },
      tenantId,
      { action: 'createTenant', lock: 'exclusive' },
      work,
    );
  const personOf = async (tx, user) => ({
    ...clientOf(url, await signInQuietly(tx, user)),
    id: user.id,
    email: user.email,
    name: user.name,
  });
  const query = async (text, ...values) =>
    (await services.database.reader.execute(new Sql(text, values))).rows;

  return {
    url,
    services,
    database: place,
    clock,
    logs,
    anonymous: clientOf(url),
    as: (token) => clientOf(url, token),
    advance: (milliseconds) => (clock.now += milliseconds),
    runJobs: () => server.jobs.runOnce(),
    /** Sends what waits, and gives the mail that is new. */
    async mail() {
      await server.jobs.runOnce();
      return takeMail(settings.MAIL_DIR);
    },
    /** Reads the database past the API. */
    query,
    /** Writes past the API, by the verbs or with `backDoor(tx)`. */
    transact,
    /** Every row of every table, by table name. */
    async dump() {
      const rows = await Promise.all(
        services.catalog.tables.map(({ name }) => query(`SELECT * FROM ${name} ORDER BY seq`)),
      );
      return JSON.parse(
        JSON.stringify(
          Object.fromEntries(services.catalog.tables.map(({ name }, index) => [name, rows[index]])),
        ),
      );
    },
    /** A tenant with its first admin, signed in. `addUser` makes an active user without a role. */
    async addTenant(slug = `tenant-${uniqueWord()}`) {
      const { id, admin } = await transact('', async (tx) => {
        const made = await createTenant(tx, {
          slug,
          name: `Sample ${slug}`,
          adminEmail: 'admin@example.com',
          passwordHash,
        });
        return {
          id: made.tenant.id,
          admin: await personOf(tx.forTenant(made.tenant.id), made.admin),
        };
      });
      const addActiveUser = (name = `user-${uniqueWord()}`) =>
        transact(id, async (tx) => {
          const user = await addUser(
            tx,
            { name, email: `${name.toLowerCase()}@example.com` },
            { isStep: true },
            'ACTIVE',
          );
          await storePassword(tx, user, passwordHash);
          return personOf(tx, user);
        });
      return { id, slug, admin, addUser: addActiveUser };
    },
    async close() {
      await server.close();
      await ownDatabase?.drop();
    },
  };
}
