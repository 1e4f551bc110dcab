import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { packageFile } from '../../src/platform';
import { MODEL } from '../support/our-model';

const node = (...args) =>
  execFileSync(process.execPath, args, { cwd: packageFile(), encoding: 'utf8' }).trim();

test('require and import give the same functions', () => {
  const names = 'defineModel, directivesOf, guard, parseMatrix, typeormLoader';
  const script = `import { ${names} } from 'permatrix';
    import { createRequire } from 'node:module';
    const required = Object.values(createRequire(process.cwd() + '/')('permatrix'));
    console.log([${names}].every((each) => each.call && required.includes(each)));`;
  expect(node('--input-type=module', '-e', script)).toBe('true');
});

test('importing it loads the engine, and no server, ORM, driver or mailer', () => {
  const loaded = JSON.parse(
    node('-p', "require('permatrix'); JSON.stringify(Object.keys(require.cache))"),
  );
  const own = loaded.filter((file) => !file.includes('node_modules'));
  const heavy =
    /node_modules.(@apollo|@?fastify|typeorm|mysql2|better-sqlite3|nodemailer|@node-rs)/;
  expect(own.filter((file) => !file.includes(`${path.sep}engine${path.sep}`))).toEqual([
    packageFile('dist/src/index.js'),
  ]);
  expect(loaded.filter((file) => heavy.test(file))).toEqual([]);
});

test('the engine names none of our resources or roles', () => {
  const ours = MODEL.resources.filter((name) => !['Case', 'User', 'Tenant'].includes(name));
  const pattern = new RegExp(`\\b(${[...ours, 'global_admin'].join('|')})`, 'i');
  const folder = packageFile('src/engine');
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'));
  expect(files.length).toBeGreaterThan(20);
  expect(
    files.filter((name) => pattern.test(readFileSync(path.join(folder, name), 'utf8'))),
  ).toEqual([]);
});
