// Claims the queued runs of a workspace, and runs a command once for each case. See docs/runs.md.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { setTimeout: sleep } = require('node:timers/promises');

const USAGE =
  'Usage: PERMATRIX_URL=... PERMATRIX_TOKEN=... WORKSPACE_ID=... node runner.js [--drain] COMMAND...';
const PAUSE_MS = 2000;

const CLAIM = `mutation ($workspaceId: ID!) {
  claimExecution(workspaceId: $workspaceId) { id cases { key name executor } }
}`;
const FINISH = `mutation ($id: ID!, $status: ExecutionStatus!, $summary: String) {
  finishExecution(id: $id, status: $status, summary: $summary) { id }
}`;

// The code under test does not inherit the token.
const { PERMATRIX_TOKEN: token, ...environment } = process.env;
const { PERMATRIX_URL: url = '', WORKSPACE_ID: workspaceId } = environment;
const isDraining = process.argv[2] === '--drain';
const [command, ...args] = process.argv.slice(isDraining ? 3 : 2);

/** Waits out a server that is away, so that a restart loses no result. */
async function request(query, variables) {
  for (;;) {
    const response = await fetch(`${url.replace(/\/$/, '')}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
      body: JSON.stringify({ query, variables }),
    }).catch(() => null);
    const answer = response && response.status < 500 ? await response.json() : null;
    if (answer && answer.errors?.[0].extensions?.code !== 'INTERNAL_SERVER_ERROR') return answer;
    console.error(`${url} does not answer. Trying again.`);
    await sleep(PAUSE_MS);
  }
}

async function runCases(cases) {
  if (!cases?.length) throw new Error('The runner may not see the cases.');
  const failed = [];
  for (const { key, name, executor } of cases) {
    const env = { ...environment, CASE_KEY: key, CASE_NAME: name, CASE_EXECUTOR: executor ?? '' };
    const [code] = await once(spawn(command, args, { env, stdio: 'inherit' }), 'close');
    if (code !== 0) failed.push(key);
  }
  const passed = `${cases.length - failed.length} of ${cases.length} passed.`;
  if (failed.length === 0) return { status: 'SUCCESS', summary: passed };
  return { status: 'FAILURE', summary: `${passed} Failed: ${failed.join(', ')}` };
}

async function main() {
  if (!URL.canParse(url) || !token || !workspaceId || !command) throw new Error(USAGE);
  for (;;) {
    const { data, errors } = await request(CLAIM, { workspaceId });
    const run = data?.claimExecution;
    if (run) {
      const result = await runCases(run.cases).catch(({ message }) => ({
        status: 'ERROR',
        summary: message,
      }));
      // A run may have been cancelled meanwhile, which is no reason to stop.
      const refusal = (await request(FINISH, { id: run.id, ...result })).errors?.[0].message;
      console.log(`${run.id}: ${refusal ?? `${result.status}, ${result.summary}`}`);
    } else if (errors) throw new Error(errors[0].message);
    else if (isDraining) return;
    else await sleep(PAUSE_MS);
  }
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
