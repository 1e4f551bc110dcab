import { appendFileSync, mkdirSync } from 'node:fs';
import path from 'node:path';
import { Store } from '../../src/platform/db';
import { shapeOf } from './statements';

// With STATEMENTS_DIR, Jest loads this ahead of each test file. It notes each distinct statement
// that the product sends, for `npm run test:plans`.

const ROOT = path.join(__dirname, '../..');
const folder = process.env.STATEMENTS_DIR;
const seen = new Set();
mkdirSync(folder, { recursive: true });

/** The nearest caller outside the database layer. */
function callerFile() {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 30;
  const { stack } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  const files = [...stack.matchAll(/(\/[^\s():]+):\d+:\d+/g)].map(([, file]) =>
    path.relative(ROOT, file).replace(/^dist\/(.*)\.js$/, '$1.ts'),
  );
  const own = /^(src\/(?!platform\/db\/)|test\/(?!query-plans\/))/;
  return files.find((file) => own.test(file)) ?? 'src/platform/db';
}

function note({ text, values }) {
  const shape = shapeOf(text);
  if (seen.has(shape) || /^INSERT INTO \S+ \([^)]*\) VALUES/.test(shape)) return;
  seen.add(shape);
  const from = callerFile();
  if (from.startsWith('test/')) return;
  const short = values.map((value) => (typeof value === 'string' ? value.slice(0, 64) : value));
  appendFileSync(
    path.join(folder, `${process.pid}.jsonl`),
    `${JSON.stringify({ from, text, values: short })}\n`,
  );
}

for (const [method, place] of Object.entries({ query: 0, read: 0, write: 1 })) {
  const original = Store.prototype[method];
  if (!original) throw new Error(`Store has no method "${method}" any more.`);
  // An earlier test file may have used the same copy of the product.
  if (original.name === 'noting') continue;
  Store.prototype[method] = function noting(...given) {
    note(given[place]);
    return original.apply(this, given);
  };
}
