// Packs src/engine alone as permatrix-engine. The argument is the folder for the tarball.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { version, engines, dependencies } = require('../package.json');

const ROOT = path.join(__dirname, '..');
const ADAPTERS = ['drizzle', 'kysely', 'prisma'];

const entry = (file) => ({ types: `./${file}.d.ts`, default: `./${file}.js` });
const versionsOf = (...names) => Object.fromEntries(names.map((it) => [it, dependencies[it]]));

const manifest = {
  name: 'permatrix-engine',
  version,
  description: 'Guards a GraphQL schema, and filters its lists, from one permission matrix',
  type: 'commonjs',
  engines,
  main: 'library.js',
  types: 'library.d.ts',
  exports: {
    '.': entry('library'),
    ...Object.fromEntries(ADAPTERS.map((name) => [`./${name}`, entry(`adapters/${name}`)])),
    './package.json': './package.json',
  },
  dependencies: versionsOf('csv-parse', 'graphql-middleware', 'graphql-shield'),
  peerDependencies: { ...versionsOf('graphql'), 'drizzle-orm': '*', kysely: '*' },
  peerDependenciesMeta: { 'drizzle-orm': { optional: true }, kysely: { optional: true } },
};

function compile(outDir) {
  const config = path.join(outDir, '..', 'tsconfig.json');
  const rootDir = path.join(ROOT, 'src/engine');
  const typeRoots = [path.join(ROOT, 'node_modules/@types')];
  const compilerOptions = { rootDir, outDir, typeRoots, declaration: true };
  const settings = { extends: path.join(ROOT, 'tsconfig.json'), compilerOptions };
  fs.writeFileSync(config, JSON.stringify({ ...settings, include: [rootDir] }));
  execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '--project', config], {
    stdio: 'inherit',
  });
}

/** Gives the tarball's path. */
function packEngine(destination) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'permatrix-engine-'));
  const folder = path.join(scratch, 'package');
  try {
    compile(folder);
    fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
    fs.copyFileSync(path.join(ROOT, 'docs/library.md'), path.join(folder, 'README.md'));
    const args = ['pack', '--loglevel=error', '--pack-destination', destination];
    return path.join(destination, execFileSync('npm', args, { cwd: folder }).toString().trim());
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

if (require.main === module) console.log(packEngine(path.resolve(process.argv[2] ?? '.')));

module.exports = { packEngine };
