import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { packageFile } from '../../src/platform';

const COMMITS = { '0.1.0': '56f070c', '0.2.0': 'b44ee23' };
export const OLD_VERSIONS = Object.keys(COMMITS);

const run = (cwd, command, ...args) => promisify(execFile)(command, args, { cwd });
const readJson = (...parts) => JSON.parse(readFileSync(path.join(...parts), 'utf8'));

/** Compiles a release from the repository's history, and gives its folder. It fails in a shallow clone. */
export async function buildRelease(folder, version) {
  const [outer, root] = [path.join(folder, version), path.join(folder, version, 'own/release')];
  mkdirSync(root, { recursive: true });
  const archive = path.join(outer, 'source.tar');
  await run(packageFile(), 'git', 'archive', `--output=${archive}`, COMMITS[version]);
  await run(root, 'tar', '-xf', archive);

  // It uses our packages, and gets only those that we no longer have.
  symlinkSync(packageFile('node_modules'), path.join(outer, 'node_modules'));
  const ours = readJson(packageFile('package.json')).dependencies;
  const locked = readJson(root, 'package-lock.json').packages;
  const lacking = Object.keys(readJson(root, 'package.json').dependencies)
    .filter((name) => !(name in ours))
    .map((name) => `${name}@${locked[`node_modules/${name}`].version}`);
  if (lacking.length > 0) {
    const own = path.dirname(root);
    writeFileSync(path.join(own, 'package.json'), '{}');
    const flags = ['--legacy-peer-deps', '--ignore-scripts', '--no-audit', '--no-fund'];
    await run(own, 'npm', 'install', ...flags, ...lacking);
  }
  const tsc = packageFile('node_modules/typescript/bin/tsc');
  await run(root, process.execPath, tsc, '--noCheck');
  return root;
}
