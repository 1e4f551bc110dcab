import { readFileSync } from 'node:fs';
import { readSettings } from '../../src/context';
import { packageFile } from '../../src/package-files';

const page = readFileSync(packageFile('docs', 'runs.md'), 'utf8');

test("the page's defaults are the server's", () => {
  const stated = [...page.matchAll(/^\| `([A-Z_]+)` +\| (\d+) /gm)];
  expect(stated).toHaveLength(5);
  for (const [, name, value] of stated) expect(readSettings({})[name]).toBe(Number(value));
});
