import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { matrixToCsv } from '../support/our-model';
import { startApp, uniqueWord } from '../support/app';
import { buildWorld, createReceiver } from '../support/world';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

// Sign-ins must outlast the moves of the clock, and queries the load on the machine.
const PATIENT = { SESSION_HOURS: '100000', DATABASE_TIMEOUT_MS: '60000' };

export const startServer = ({ env = {}, ...options } = {}) =>
  startApp({ ...options, env: { ...PATIENT, REVIEW_EVERY_DAYS: '0', ...env } });

/** Another server on the same database and clock. */
export const startTwin = ({ database, clock }, options = {}) =>
  startServer({ database, clock, ...options });

export async function using(starting, work) {
  const started = await starting;
  try {
    return await work(started);
  } finally {
    await started.close();
  }
}

/** For what real processes and sockets do in their own time. Jest's timeout ends a vain wait. */
export async function until(read) {
  for (;;) {
    const value = await read();
    if (value) return value;
    await sleep(25);
  }
}

export const mutate = (person, field) => person.get(`mutation { ${field} }`);
export const refusal = (person, field) => person.error(`mutation { ${field} }`);

export const update = (person, type, { id }, input) =>
  person.get(
    `mutation ($input: Update${type}Input!) { update${type}(id: "${id}", input: $input) { id } }`,
    { input },
  );

export const trigger = (person, { id }) => mutate(person, `triggerPipeline(id: "${id}") { id }`);
export const cancel = (person, { id }) => mutate(person, `cancelExecution(id: "${id}") { status }`);
export const claim = (person, { id }) =>
  mutate(person, `claimExecution(workspaceId: "${id}") { id }`);
export const finish = (person, { id }, status = 'SUCCESS', summary = undefined) =>
  person.get(
    `mutation ($summary: String) {
      finishExecution(id: "${id}", status: ${status}, summary: $summary) { status summary }
    }`,
    { summary },
  );
export const issueUrl = (person, { id }) => mutate(person, `issueGatekeeperUrl(id: "${id}")`);
export const activate = (person, { id }) =>
  mutate(person, `activateNotificationReceiver(id: "${id}") { status }`);
export const suspend = (person, { id }) => mutate(person, `suspendUser(id: "${id}") { id }`);
export const resume = (person, { id }) => mutate(person, `resumeUser(id: "${id}") { id }`);
export const disable = (person, { id }) => mutate(person, `disableUser(id: "${id}") { id }`);
export const revoke = ({ lead, workspace }, { id }) =>
  mutate(lead, `revokeWorkspaceAccess(workspaceId: "${workspace.id}", userId: "${id}")`);

export const read = (person, field, { id }, fields) =>
  person.get(`{ ${field}(id: "${id}") { ${fields} } }`);
export const runsOf = async (person, fields = 'id status') =>
  (await person.get(`{ executions(first: 100) { nodes { ${fields} } } }`)).nodes;

export async function deliveriesOf(person, receiver, fields = 'id status attempts reason') {
  const selection = `deliveries { nodes { ${fields} } }`;
  return (await read(person, 'notificationReceiver', receiver, selection)).deliveries.nodes;
}

export async function call(url, init = {}) {
  const response = await fetch(url, { method: 'POST', ...init });
  return { status: response.status, headers: response.headers, body: await response.json() };
}

/** A world whose gatekeeper, run by `lead`, tells these active receivers of `owner`. */
export async function buildNotifyingWorld(app, ...addresses) {
  const world = await buildWorld(app);
  const { admin, lead, owner, gatekeeper } = world;
  const receivers = [];
  for (const address of addresses) {
    const kind = address.startsWith('http') ? 'WEBHOOK' : 'EMAIL';
    const receiver = await createReceiver(owner, { kind, address });
    await activate(admin, receiver);
    receivers.push(receiver);
  }
  const receiverIds = receivers.map(({ id }) => id);
  await update(lead, 'Gatekeeper', gatekeeper, { receiverIds, ownerId: lead.id });
  const url = await issueUrl(lead, gatekeeper);
  async function endRun(status = 'SUCCESS', summary = undefined) {
    await call(url);
    const run = await claim(lead, world.workspace);
    await finish(lead, run, status, summary);
    return run;
  }
  return { ...world, receivers, receiver: receivers[0], url, endRun };
}

/** Options for a server whose matrix has other cells in one row. */
export function withCells({ database, services }, row, cells) {
  const MATRIX_FILE = path.join(database.folder, `${uniqueWord()}.csv`);
  const csv = matrixToCsv(services.matrix).replace(
    new RegExp(`^${row},.*`, 'm'),
    `${row},${cells}`,
  );
  writeFileSync(MATRIX_FILE, csv);
  return { env: { MATRIX_FILE } };
}
