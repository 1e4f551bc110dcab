// For those entries of docs/private-interfaces.md that no test of a behaviour would catch.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parseConnectionUrl } from 'nodemailer/lib/shared';
import wellKnown from 'nodemailer/lib/well-known';
import { HEAP_FLAG } from '../src/server/heap';

test('V8 knows the flag that keeps the heap small', () => {
  // Node refuses to start with a flag that V8 does not know.
  const printed = execFileSync(process.execPath, [HEAP_FLAG, '--print', '"started"']);
  expect(String(printed)).toBe('started\n');
});

test('Nodemailer reads a service from SMTP_URL, and knows its host', () => {
  const { service, auth } = parseConnectionUrl('smtp://a%40b:c@localhost?service=gmail');
  expect(auth).toEqual({ user: 'a@b', pass: 'c' });
  expect(wellKnown(service)).toMatchObject({ host: 'smtp.gmail.com', port: 465, secure: true });
});

test('each test that the page names is there', () => {
  const page = readFileSync('docs/private-interfaces.md', 'utf8');
  const named = [...page.matchAll(/\[([^\]]+)\]\(\.\.\/(test\/[^)]+)\)/g)];
  expect(named).not.toEqual([]);
  expect(named.filter(([, words, file]) => !readFileSync(file, 'utf8').includes(words))).toEqual(
    [],
  );
});
