import { setTimeout as sleep } from 'node:timers/promises';

/** So that a loaded machine is not taken for a database that is away. */
export const PATIENT = { DATABASE_TIMEOUT_MS: '60000' };

export const CREATE_CASE = 'mutation ($name: String!) { createCase(input: {name: $name}) { id } }';

/** Jest's own limit ends a wait for what never happens. */
export async function until(condition) {
  while (!(await condition())) await sleep(20);
}

/**
 * Calls `hook(statement)` before each statement of the app's transactions, until the function that
 * it gives is called. The statements themselves still go to the real database.
 */
export function beforeEachStatement(app, hook) {
  const { database } = app.services;
  const transaction = database.transaction.bind(database);
  const spy = jest.spyOn(database, 'transaction').mockImplementation((work, tenantId) =>
    transaction(
      (executor) =>
        work({
          ...executor,
          async execute(statement) {
            await hook(statement);
            return executor.execute(statement);
          },
        }),
      tenantId,
    ),
  );
  return () => spy.mockRestore();
}

export const isAuditInsert = ({ text }) => /INSERT INTO `?audit_events/.test(text);

/** Holds the app's next transaction open just before it writes its audit event. */
export function holdNextWrite(app) {
  let arrive, release;
  const reached = new Promise((resolve) => (arrive = resolve));
  const released = new Promise((resolve, reject) => {
    release = (fault) => (fault ? reject(fault) : resolve());
  });
  const stop = beforeEachStatement(app, (statement) => {
    if (!isAuditInsert(statement)) return;
    stop();
    arrive();
    return released;
  });
  return { reached, release };
}

/** MySQL only: waits until another connection to this database is in a locking read. */
export const untilBlocked = (app) =>
  until(async () => {
    const running = await app.query(
      'SELECT info AS statement FROM information_schema.processlist WHERE db = DATABASE()',
    );
    return running.some(({ statement }) => /FOR UPDATE|IN SHARE MODE/.test(statement));
  });

export const countOf = async (app, table, condition, ...values) =>
  (await app.query(`SELECT COUNT(*) AS total FROM ${table} WHERE ${condition}`, ...values))[0]
    .total;
