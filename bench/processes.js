const { execFileSync, spawn } = require('node:child_process');
const { once } = require('node:events');
const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');

const COMMANDS = {
  permatrix: ['../dist/src/cli/main.js', 'serve'],
  withoutUsage: ['../dist/src/cli/main.js', 'serve'],
  smallHeap: ['../dist/src/cli/main.js', 'serve'],
  graphqlJs: ['servers/graphql-js.js', 'serve'],
  textbook: ['servers/textbook.js'],
  unguarded: ['servers/unguarded.js'],
  mercurius: ['servers/mercurius/server.js'],
  mercuriusEveryField: ['servers/mercurius/server.js', 'every-field'],
};

function installMercurius() {
  const cwd = path.join(__dirname, 'servers/mercurius');
  if (existsSync(path.join(cwd, 'node_modules'))) return;
  const flags = ['--no-audit', '--no-fund', '--loglevel=error'];
  execFileSync('npm', ['ci', ...flags], { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** Runs `work` with a process for each `[kind, database, env]`, and ends them after. */
async function withServers(wanted, work) {
  const started = wanted.map(([kind, database, env]) => start(kind, database, env));
  try {
    return await work(await Promise.all(started.map(({ ready }) => ready)));
  } finally {
    for (const { child } of started) child.kill();
    await Promise.all(started.map(({ ended }) => ended));
  }
}

function start(kind, database, env) {
  const [file, ...args] = COMMANDS[kind];
  const child = spawn(process.execPath, [path.join(__dirname, file), ...args], {
    cwd: database.folder,
    env: {
      DATABASE_URL: database.url,
      PORT: '0',
      NODE_OPTIONS: kind === 'smallHeap' ? '--max-old-space-size=512' : '',
      NODE_ENV: 'production',
      DATABASE_TIMEOUT_MS: '60000',
      ...env,
    },
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const ended = once(child, 'close');
  // From Linux's /proc. VmHWM is the most that has been resident.
  const megabytes = (name) =>
    Math.round(
      new RegExp(`${name}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1] /
        1024,
    );
  const ready = Promise.race([once(child.stdout, 'data'), ended]).then(([line]) => {
    const port = /listening on \S+:(\d+)/.exec(line)?.[1];
    if (!port) throw new Error(`The ${kind} server did not start.`);
    return {
      kind,
      port: Number(port),
      residentMb: () => megabytes('VmRSS'),
      peakMb: () => megabytes('VmHWM'),
    };
  });
  return { child, ended, ready };
}

module.exports = { installMercurius, withServers };
