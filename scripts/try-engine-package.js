// Installs permatrix-engine in an empty folder, as a user would, and runs each example on it.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { devDependencies } = require('../package.json');
const { packEngine } = require('./pack-engine');
const { askerAt, checkTypes, checkWiki, copyExample, npm, whileServing } = require('./trial');

const NAME = 'permatrix-engine';
const PACKAGE_LIMIT = 25;
const INSTALL = ['install', '--no-audit', '--no-fund', '--prefer-offline'];

function checkAlone(folder) {
  const { packages } = JSON.parse(fs.readFileSync(path.join(folder, 'package-lock.json')));
  const installed = Object.entries(packages).filter(([place]) => place !== '');
  assert(installed.length < PACKAGE_LIMIT, `It installs ${installed.length} packages.`);
  assert(packages['node_modules/graphql'].peer, 'graphql is no peer.');
  assert(
    !installed.some(([, { hasInstallScript }]) => hasInstallScript),
    'A package runs a script.',
  );
  const files = fs.readdirSync(folder, { recursive: true });
  assert.deepEqual(
    files.filter((file) => /\.(node|gyp)$/.test(file)),
    [],
  );
  const script = `import { guard } from '${NAME}'; import '${NAME}/prisma';`;
  execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: folder });
  return installed.length;
}

async function checkHelpdesk(url) {
  const ask = askerAt(url);
  const idsOf = async (person) => (await ask(person, '{ tickets { id } }')).map(({ id }) => id);
  const refund = (person, id) => ask(person, `mutation { refund(id: ${id}) { isRefunded } }`);
  assert.deepEqual(await idsOf('lead'), ['1', '2', '3']);
  assert.deepEqual(await idsOf('agent'), ['1', '3']);
  assert.deepEqual(await idsOf('expert'), ['2']);
  assert.deepEqual(await refund('lead', 1), { isRefunded: true });
  assert.equal(await refund('lead', 3), 'FORBIDDEN');
  assert.equal(await refund('agent', 1), 'FORBIDDEN');
  assert.equal(await refund('nobody', 1), 'UNAUTHENTICATED');
}

async function checkPothos(url) {
  const ask = askerAt(url);
  assert.deepEqual(await ask('ann', '{ notes { text } }'), [{ text: 'Plans' }, { text: 'News' }]);
  assert.deepEqual(await ask('bob', '{ notes { text } }'), [{ text: 'News' }]);
  assert.equal(await ask('bob', '{ note(id: 1) { text } }'), 'FORBIDDEN');
  assert.equal(await ask('', '{ notes { text } }'), 'UNAUTHENTICATED');
}

const EXAMPLES = { wiki: checkWiki, helpdesk: checkHelpdesk, pothos: checkPothos };

/** The examples share one install. SQLite's driver is this checkout's, which is built already. */
function installExamples(folder) {
  const wanted = { kysely: devDependencies.kysely };
  for (const name of Object.keys(EXAMPLES)) {
    copyExample(name, path.join(folder, name));
    Object.assign(wanted, require(path.join(folder, name, 'package.json')).dependencies);
  }
  const specs = Object.entries(wanted).map(([name, range]) => `${name}@${range}`);
  npm(folder, ...INSTALL, '--ignore-scripts', ...specs);
  const driver = 'node_modules/better-sqlite3';
  fs.rmSync(path.join(folder, driver), { recursive: true });
  fs.symlinkSync(path.join(__dirname, '..', driver), path.join(folder, driver));
}

async function main() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'permatrix-engine-trial-'));
  try {
    fs.writeFileSync(path.join(folder, 'package.json'), '{ "private": true }');
    npm(folder, ...INSTALL, '--engine-strict', packEngine(folder));
    const count = checkAlone(folder);
    installExamples(folder);
    for (const [name, check] of Object.entries(EXAMPLES)) {
      const options = { cwd: path.join(folder, name), env: { PORT: '0' } };
      await whileServing(process.execPath, ['server.js'], options, check);
    }
    checkTypes(folder, NAME);
    checkTypes(folder, NAME, 'typed-adapters.ts');
    console.log(`The engine installs as ${count} packages, and guards Apollo, Yoga and Pothos.`);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

void main();
