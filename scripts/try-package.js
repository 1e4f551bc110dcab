// Installs the package in an empty folder, as a user would, and checks that it serves
// and that the example wiki runs on it.
// It packs this checkout, unless the argument names something else to install, such as a git URL.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const manifest = require('../package.json');
const { checkTypes, checkWiki, copyExample, npm, whileServing } = require('./trial');

const PASSWORD = 'a password for this trial';
const WHAT_RUNS = [
  /^(package\.json|README\.md|LICENSE|\.env\.example)$/,
  /^schema\/[\w-]+\.(graphql|csv)$/,
  /^dist\/(ormconfig|(src|migrations)\/.+)\.js$/,
  /^dist\/types\/.+\.d\.ts$/,
  /^dist\/console\/(\w+\.html|licenses\.md|assets\/.+\.(js|css|svg|ttf))$/,
];

function pack(folder) {
  npm(path.join(__dirname, '..'), 'pack', '--pack-destination', folder);
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

function install(source, folder) {
  copyExample('wiki', folder);
  // The example is written for the small package. The whole one must serve in its place.
  const server = path.join(folder, 'server.js');
  fs.writeFileSync(
    server,
    fs.readFileSync(server, 'utf8').replace('permatrix-engine', 'permatrix'),
  );
  npm(folder, 'install', '--no-audit', '--no-fund', source);
}

function checkContents(folder) {
  const installed = path.join(folder, 'node_modules', manifest.name);
  const strays = fs
    .readdirSync(installed, { recursive: true })
    .filter((file) => !file.startsWith('node_modules'))
    .filter((file) => fs.statSync(path.join(installed, file)).isFile())
    .filter((file) => !WHAT_RUNS.some((pattern) => pattern.test(file)));
  assert.deepEqual(strays, [], 'The package holds files that do not run.');
  for (const library of ['react', 'graphiql', 'vite', '@apollo/client']) {
    assert(!fs.existsSync(path.join(folder, 'node_modules', library)), `${library} is installed.`);
  }
}

function checkCommands(command, options) {
  const run = (...args) => execFileSync(command, args, { ...options, encoding: 'utf8' });
  assert.equal(run('--version').trim(), manifest.version);
  assert.match(run('--help'), /serve/);
  assert.match(run('schema'), /@can\(permission: PIPELINE_EDIT/);
}

async function checkApi(url) {
  async function request(query, headers) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify({ query }),
    });
    const { data, errors } = await response.json();
    assert.equal(errors, undefined);
    return data;
  }
  const { login } = await request(
    `mutation { login(tenant: "demo", email: "member@example.com", password: "${PASSWORD}") { token } }`,
  );
  const { permissionMatrix } = await request('{ permissionMatrix { rows { permission } } }', {
    authorization: `Bearer ${login.token}`,
  });
  assert.equal(permissionMatrix.rows.length, 53);
}

async function checkPage(url, page) {
  const response = await fetch(url + page);
  assert.equal(response.status, 200, page);
  const assets = [...(await response.text()).matchAll(/(?<!<base )(?:src|href)="([^"]+)"/g)];
  assert(assets.length > 0, `${page} loads nothing.`);
  for (const [, asset] of assets) {
    assert.match(asset, /^\.\/assets\//);
    const loaded = await fetch(new URL(asset, url));
    assert(loaded.ok && (await loaded.text()).length > 0, `${asset} is not served.`);
  }
}

async function main(source) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'permatrix-package-'));
  try {
    install(source ?? pack(folder), folder);
    checkContents(folder);
    const command = path.join(folder, 'node_modules/.bin/permatrix');
    const options = {
      cwd: folder,
      env: { PATH: process.env.PATH, PORT: '0', DEMO_PASSWORD: PASSWORD },
    };
    checkCommands(command, options);
    await whileServing(command, ['serve', '--demo'], options, async (url) => {
      await checkApi(url);
      await checkPage(url, '/');
      await checkPage(url, '/graphiql');
    });
    await whileServing(process.execPath, ['server.js'], options, checkWiki);
    checkTypes(folder, manifest.name);
    console.log('The installed package serves the API, the console, GraphiQL and the wiki.');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

void main(process.argv[2]);
