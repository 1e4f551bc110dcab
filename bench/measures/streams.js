const assert = require('node:assert/strict');
const { once } = require('node:events');
const { request } = require('node:http');
const { setTimeout: sleep } = require('node:timers/promises');
const { createConnection } = require('mysql2/promise');
const { ask } = require('../client');
const { withDatabase } = require('../data');
const { withServers } = require('../processes');
const { rounded } = require('../statistics');

const RUNS = 'subscription { executionChanged { id status pipeline { name } } }';
const OPENED_AT_ONCE = 20;
const EVENTS = 5;

async function openStream({ port }, token) {
  const sent = request(`http://127.0.0.1:${port}/graphql`, {
    method: 'POST',
    agent: false,
    headers: {
      accept: 'text/event-stream',
      authorization: `Bearer ${token}`,
      'content-type': 'application/json',
    },
  }).end(JSON.stringify({ query: RUNS }));
  const [response] = await once(sent, 'response');
  const stream = { text: '', response };
  response.on('data', (chunk) => (stream.text += chunk)).on('error', () => undefined);
  return stream;
}

/** By the database server's own count, so SQLite has no figure. */
async function idleStatements(serverUrl, ms) {
  if (!serverUrl) return null;
  const connection = await createConnection(serverUrl);
  const count = async () =>
    Number((await connection.query("SHOW GLOBAL STATUS LIKE 'Questions'"))[0][0].Value);
  const before = await count();
  await sleep(ms);
  const statements = (await count().finally(() => connection.end())) - before - 1;
  return rounded((statements * 1000) / ms);
}

/** Gives a function that starts a run, which every listener may read. */
async function addPipeline(server, { tokens, pipelineId }) {
  const mutate = async (field) =>
    (await ask(server, { token: tokens.client0, query: `mutation { made: ${field} { id } }` })).made
      .id;
  const caseId = await mutate('createCase(input: { name: "Sample case" })');
  await mutate(`updatePipeline(id: "${pipelineId(0)}", input: { caseIds: ["${caseId}"] })`);
  return () => mutate(`triggerPipeline(id: "${pipelineId(0)}")`);
}

/** The longest time from a run's start until the last of the streams has it. */
async function slowestEventMs(streams, trigger) {
  let slowest = 0;
  for (let event = 0; event < EVENTS; event++) {
    const id = await trigger();
    const start = performance.now();
    while (!streams.every(({ text }) => text.includes(id))) {
      assert(
        streams.every(({ response }) => response.readable),
        'A stream has ended.',
      );
      await sleep(10);
    }
    slowest = Math.max(slowest, performance.now() - start);
  }
  return rounded(slowest);
}

/** Each stream is another user's. They are open on one server, and runs start on another. */
function measureStreams(serverUrl, { listeners, idleMs }) {
  const size = { users: listeners + 56, workspaces: 1, pipelines: 1, listeners };
  return withDatabase(serverUrl, size, (database) =>
    withServers(Array(2).fill(['permatrix', database]), async ([server, writer]) => {
      const trigger = await addPipeline(writer, database);
      const streams = [];
      const steps = [];
      for (const count of [1, listeners]) {
        while (streams.length < count) {
          const end = Math.min(count, streams.length + OPENED_AT_ONCE);
          const tokens = database.listenerTokens.slice(streams.length, end);
          streams.push(...(await Promise.all(tokens.map((token) => openStream(server, token)))));
        }
        steps.push({
          streams: count,
          idleStatementsPerSecond: await idleStatements(serverUrl, idleMs),
          slowestEventMs: await slowestEventMs(streams, trigger),
          peakMb: server.peakMb(),
        });
      }
      assert(streams.every(({ text }) => !text.includes('"errors"')));
      for (const { response } of streams) response.destroy();
      return steps;
    }),
  );
}

module.exports = { measureStreams };
