import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { packageFile } from '../../src/platform';
import { createDatabase } from '../support/database';
import { startTcpServer } from './listeners';
import { using } from './support';

const page = readFileSync(packageFile('docs', 'runs.md'), 'utf8');

let database, shell;
beforeAll(async () => (database = await createDatabase()));
afterAll(async () => {
  // Its process group, since a script that fails leaves its server running.
  if (shell && !shell.stdout.readableEnded) process.kill(-shell.pid);
  await database.drop();
});

test("the page's commands lead from a CI job to the mail", async () => {
  const commands = [...page.matchAll(/```sh\n([^]*?)```/g)].map(([, block]) => block).join('');
  const PORT = await using(
    startTcpServer(() => undefined),
    ({ port }) => String(port),
  );
  shell = spawn('bash', ['--norc', '-ec', `${commands}wait $SERVER`], {
    cwd: packageFile(),
    env: { PATH: process.env.PATH, ...database.env, PORT },
    detached: true,
  });
  const [stdout, stderr] = [text(shell.stdout), text(shell.stderr)];
  expect(await once(shell, 'exit')).toEqual([0, null]);
  expect(await stderr).not.toMatch(/"fault"|^(jq|curl):/m);
  expect(await stdout).toMatch(/Testing: Checkout works[^]*The gate is open\./);
  expect(await stdout).toContain('To: team@example.com');
  expect(await stdout).toMatch(/Subject: SUCCESS: WEB-\w+ Smoke/);
});
