import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { createConnection } from 'mysql2/promise';
import { startTcpServer } from '../runs/listeners';
import { until, using } from '../runs/support';

const MYSQLD = process.env.MYSQLD || 'mysqld';

export const freePort = () =>
  using(
    startTcpServer(() => undefined),
    ({ port }) => port,
  );

/** A MySQL server of the test's own, with an empty database `test`. */
export async function startMysqld(folder, name, flags = []) {
  const [port, socket] = [await freePort(), path.join(folder, `${name}.sock`)];
  const common = [
    '--no-defaults',
    `--datadir=${path.join(folder, name)}`,
    // At its start, MySQL deletes the temporary tables there, even those of another server.
    `--tmpdir=${mkdtempSync(path.join(folder, 'tmp-'))}`,
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  execFileSync(MYSQLD, [...common, '--initialize-insecure'], { stdio: 'ignore' });
  const listening = [
    `--port=${port}`,
    '--bind-address=127.0.0.1',
    `--socket=${socket}`,
    '--mysqlx=OFF',
  ];
  const child = spawn(MYSQLD, [...common, ...listening, ...flags], { stdio: 'ignore' });
  const ended = once(child, 'close');
  const connection = await until(() =>
    createConnection({ socketPath: socket, user: 'root', multipleStatements: true }).catch(
      () => null,
    ),
  );
  await connection.query('CREATE DATABASE test');
  return {
    socket,
    url: `mysql://root@127.0.0.1:${port}/test`,
    run: (statement) => connection.query(statement),
    async close() {
      await connection.end();
      child.kill('SIGKILL');
      await ended;
    },
  };
}
