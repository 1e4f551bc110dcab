// What the trials of the two packages share.
const assert = require('node:assert/strict');
const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');

function npm(cwd, ...args) {
  execFileSync('npm', [...args, '--loglevel=error'], { cwd, stdio: 'inherit' });
}

function copyExample(name, folder) {
  const filter = (file) => path.basename(file) !== 'node_modules';
  fs.cpSync(path.join(__dirname, '../examples', name), folder, { recursive: true, filter });
}

/** Gives the value of the query's first field, or the code of its first error. */
const askerAt = (url) => async (person, query) => {
  const headers = { 'content-type': 'application/json', 'x-person': person };
  const body = JSON.stringify({ query });
  const { data, errors } = await (await fetch(url, { method: 'POST', headers, body })).json();
  return errors ? errors[0].extensions.code : Object.values(data)[0];
};

async function checkWiki(url) {
  const ask = askerAt(url);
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

/** Compiles a file of test/library against the installed package `name`. */
function checkTypes(folder, name, sample = 'typed.ts') {
  const file = path.join(folder, 'typed.mts');
  const source = fs.readFileSync(path.join(__dirname, '../test/library', sample), 'utf8');
  fs.writeFileSync(file, source.replaceAll(/\.\.\/\.\.\/src(\/engine\/adapters)?/g, name));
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

module.exports = { askerAt, checkTypes, checkWiki, copyExample, npm, whileServing };
