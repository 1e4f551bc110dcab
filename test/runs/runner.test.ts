import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { packageFile } from '../../src/platform';
import { buildWorld, createCase } from '../support/world';
import {
  cancel,
  mutate,
  runsOf,
  startServer,
  startTwin,
  trigger,
  until,
  update,
  using,
} from './support';

let app, world, token;
beforeAll(async () => (app = await startServer()));
afterAll(() => app.close());
beforeEach(async () => {
  world = await buildWorld(app);
  const limits = `workspaceIds: ["${world.workspace.id}"],
    permissions: [WORKSPACE_LIST, PIPELINE_LIST, PIPELINE_READ, PIPELINE_EDIT, CASE_LIST, CASE_READ]`;
  ({ token } = await mutate(world.owner, `createApiToken(name: "Runner", ${limits}) { token }`));
  await trigger(world.member, world.pipeline);
});

function startRunner(command, env = {}) {
  const child = spawn(
    process.execPath,
    [packageFile('examples/runner.js'), '--drain', ...command],
    {
      env: {
        PERMATRIX_URL: app.url,
        PERMATRIX_TOKEN: token,
        WORKSPACE_ID: world.workspace.id,
        ...env,
      },
    },
  );
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].on('data', (text) => (output[stream] += text));
  return { child, output, ended: once(child, 'close').then(([code]) => ({ code, ...output })) };
}

const script = (code) => [process.execPath, '-e', code];
const UNTIL_INPUT_ENDS = script('console.log("started"); process.stdin.resume()');
const results = () => runsOf(world.owner, 'status summary');

test('it runs the command for each case, without the token, and reports each run', async () => {
  const { owner, pipeline, testCase } = world;
  const failing = await createCase(owner, { name: '$(exit 0); "x"', executor: 'fails' });
  await update(owner, 'Pipeline', pipeline, { caseIds: [failing.id, testCase.id] });
  await trigger(owner, pipeline);
  const { code, stdout } = await startRunner(
    script(
      'console.log(JSON.stringify(process.env)); process.exit(process.env.CASE_EXECUTOR ? 1 : 0)',
    ),
  ).ended;

  expect(code).toBe(0);
  expect(stdout).toContain(JSON.stringify('$(exit 0); "x"'));
  expect(stdout).not.toContain(token);
  expect(await results()).toEqual([
    { status: 'FAILURE', summary: `1 of 2 passed. Failed: ${failing.key}` },
    { status: 'SUCCESS', summary: '1 of 1 passed.' },
  ]);
});

test('a command that cannot start is an ERROR', async () => {
  await startRunner([packageFile('examples/no-such-command')]).ended;
  expect(await results()).toEqual([
    { status: 'ERROR', summary: expect.stringContaining('ENOENT') },
  ]);
});

test('it goes on after a run that was cancelled under it', async () => {
  const { owner, pipeline } = world;
  const [first] = await runsOf(owner);
  await trigger(owner, pipeline);
  const { child, output, ended } = startRunner(UNTIL_INPUT_ENDS);
  await until(() => output.stdout.includes('started'));
  await cancel(owner, first);
  child.stdin.end();
  expect((await ended).code).toBe(0);
  expect(await results()).toMatchObject([{ status: 'SUCCESS' }, { status: 'CANCELLED' }]);
});

test('it keeps a result until the server is back', async () => {
  const first = await startTwin(app);
  const { child, output, ended } = startRunner(UNTIL_INPUT_ENDS, { PERMATRIX_URL: first.url });
  await until(() => output.stdout.includes('started'));
  await first.close();
  child.stdin.end();
  await until(() => output.stderr.includes('Trying again'));
  await using(startTwin(app, { env: { PORT: new URL(first.url).port } }), () => ended);
  expect(await results()).toMatchObject([{ status: 'SUCCESS' }]);
});

test.each([
  ['no token', '', /^Usage/],
  ['a wrong token', 'pmx_wrong', /token/i],
])('with %s it says so and fails', async (_what, PERMATRIX_TOKEN, message) => {
  expect(await startRunner(script(''), { PERMATRIX_TOKEN }).ended).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(message),
  });
  expect(await results()).toMatchObject([{ status: 'QUEUED' }]);
});
