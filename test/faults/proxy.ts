import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback proxy in front of the test's MySQL database, whose link can be cut or stalled. */
export async function startProxy(databaseUrl) {
  const target = new URL(databaseUrl);
  const sockets = new Set();
  let state = 'open';
  let trap;

  function forward(from, to, link) {
    sockets.add(from);
    from.on('data', (bytes) => {
      if (trap && bytes.includes(trap.text)) {
        const { action, resolve } = trap;
        trap = undefined;
        action();
        resolve();
      }
      // A link that has lost bytes stays silent, even about being closed, as a dead route does.
      link.isDead ||= state === 'stalled';
      if (!link.isDead) to.write(bytes);
    });
    const hangUp = () => link.isDead || state === 'stalled' || to.destroy();
    from.on('end', hangUp).on('error', hangUp);
  }

  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    if (state === 'cut') return client.destroy();
    const upstream = connect({ host: target.hostname, port: target.port || 3306, noDelay: true });
    const link = { isDead: false };
    forward(client, upstream, link);
    forward(upstream, client, link);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = new URL(databaseUrl);
  url.host = `127.0.0.1:${server.address().port}`;

  function cut() {
    state = 'cut';
    for (const socket of sockets) socket.destroy();
    sockets.clear();
  }

  return {
    url: url.href,
    cut,
    stall: () => (state = 'stalled'),
    restore: () => (state = 'open'),
    /** Runs `action` just before a statement with this text would pass, and then resolves. */
    before: (text, action) => new Promise((resolve) => (trap = { text, action, resolve })),
    async close() {
      cut();
      await once(server.close(), 'close');
    },
  };
}
