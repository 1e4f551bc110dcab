import { once } from 'node:events';
import { connect, createServer } from 'node:net';

/** A loopback proxy in front of the test's MySQL database, whose link can be cut or stalled. */
export async function startProxy(databaseUrl) {
  let target = new URL(databaseUrl);
  const sockets = new Set();
  const links = new Set();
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
      if (link.isForgotten) return from.resetAndDestroy();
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
    links.add(link);
    for (const event of ['end', 'close']) client.on(event, () => links.delete(link));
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
    links,
    /** As a NAT that has forgotten the open links: it resets each at its next use, or stays silent. */
    forget(how) {
      for (const link of links) link[how === 'reset' ? 'isForgotten' : 'isDead'] = true;
    },
    /** Sends new links to another server, and leaves the open ones where they are. */
    moveTo: (other) => (target = new URL(other)),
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
