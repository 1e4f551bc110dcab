import { randomBytes } from 'node:crypto';
import { existsSync, mkdtempSync, rmSync, statfsSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { createConnection } from 'mysql2/promise';

const serverUrl = process.env.TEST_DATABASE_URL || undefined;

export const dialect = serverUrl ? 'mysql' : 'sqlite';

// SQLite waits for the disk at each commit, so Linux's folder in memory is used if it has room.
const MEMORY = '/dev/shm';
const hasRoom = ({ bavail, bsize }) => bavail * bsize > 2 ** 30;
const parent = existsSync(MEMORY) && hasRoom(statfsSync(MEMORY)) ? MEMORY : tmpdir();

async function onServer(statement) {
  const connection = await createConnection(serverUrl);
  try {
    await connection.query(statement);
  } finally {
    await connection.end();
  }
}

/** An empty database and a folder, both the test's own. On MySQL its default is latin1. */
export async function createDatabase() {
  const folder = mkdtempSync(path.join(parent, 'permatrix-'));
  const name = `permatrix_test_${randomBytes(6).toString('hex')}`;
  if (serverUrl) await onServer(`CREATE DATABASE ${name} CHARACTER SET latin1`);
  const url = serverUrl
    ? new URL(`/${name}`, serverUrl).href
    : `sqlite:${path.join(folder, 'test.sqlite')}`;
  return {
    url,
    folder,
    env: { DATABASE_URL: url, MAIL_DIR: path.join(folder, 'mail'), PORT: '0' },
    async drop() {
      if (serverUrl) await onServer(`DROP DATABASE ${name}`);
      rmSync(folder, { recursive: true });
    },
  };
}
