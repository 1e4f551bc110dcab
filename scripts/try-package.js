// Installs the package in an empty folder, as a user would, and checks that it serves
// and that the example wiki runs on it.
// It packs this checkout, unless the argument names something else to install, such as a git URL.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const manifest = require('../package.json');

const PASSWORD = 'a password for this trial';
const WHAT_RUNS = [
  /^(package\.json|README\.md|LICENSE|\.env\.example)$/,
  /^schema\/[\w-]+\.(graphql|csv)$/,
  /^dist\/(ormconfig|(src|migrations)\/.+)\.js$/,
  /^dist\/types\/.+\.d\.ts$/,
  /^dist\/console\/(\w+\.html|licenses\.md|assets\/.+\.(js|css|svg|ttf))$/,
];

function npm(cwd, ...args) {
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: 'inherit' });
}

function pack(folder) {
  npm(path.join(__dirname, '..'), 'pack', '--pack-destination', folder);
  return path.join(folder, `${manifest.name}-${manifest.version}.tgz`);
}

function install(source, folder) {
  const filter = (file) => path.basename(file) !== 'node_modules';
  fs.cpSync(path.join(__dirname, '../examples/wiki'), folder, { recursive: true, filter });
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
  assert.equal(permissionMatrix.rows.length, 51);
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

async function checkWiki(url) {
  async function ask(person, query) {
    const headers = { 'content-type': 'application/json', 'x-person': person };
    const body = JSON.stringify({ query });
    const { data, errors } = await (await fetch(url, { method: 'POST', headers, body })).json();
    return errors ? errors[0].extensions.code : Object.values(data)[0];
  }
  const titlesOf = async (person) =>
    (await ask(person, '{ pages { title } }')).map(({ title }) => title);
  const create = 'mutation { createPage(input: {teamId: 1, title: "New", body: ""}) { mayEdit } }';
  const edit = 'mutation { editPage(id: 1, body: "Edited") { body } }';
  assert.deepEqual(await titlesOf('writer'), ['Style guide']);
  assert.deepEqual(await titlesOf('staff'), ['Style guide', 'Price list']);
  assert.deepEqual(await titlesOf('outsider'), []);
  assert.deepEqual(await ask('writer', create), { mayEdit: true });
  assert.deepEqual(await ask('lead', edit), { body: 'Edited' });
  assert.equal(await ask('writer', edit), 'FORBIDDEN');
  assert.equal(await ask('outsider', edit), 'NOT_FOUND');
  assert.equal(await ask('nobody', edit), 'UNAUTHENTICATED');
}

function checkTypes(folder) {
  const file = path.join(folder, 'typed.mts');
  const source = fs.readFileSync(path.join(__dirname, '../test/library/typed.ts'), 'utf8');
  fs.writeFileSync(file, source.replace("'../../src'", "'permatrix'"));
  const flags = '--ignoreConfig --noEmit --strict --skipLibCheck --module node20'.split(' ');
  const tsc = require.resolve('typescript/bin/tsc');
  execFileSync(process.execPath, [tsc, ...flags, file], { cwd: folder, stdio: 'inherit' });
}

async function whileServing(command, args, options, check) {
  const server = spawn(command, args, {
    ...options,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exited = once(server, 'exit');
  try {
    const url = await new Promise((resolve, reject) => {
      let output = '';
      server.stdout.on('data', (text) => {
        const found = /listening on (http\S+)\s/.exec((output += text));
        if (found) resolve(found[1]);
      });
      exited.then(() => reject(new Error(`The server stopped:\n${output}`)), reject);
      setTimeout(() => reject(new Error(`The server did not start:\n${output}`)), 60_000).unref();
    });
    await check(url);
  } finally {
    server.kill();
    await exited;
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
    checkTypes(folder);
    console.log('The installed package serves the API, the console, GraphiQL and the wiki.');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

void main(process.argv[2]);
