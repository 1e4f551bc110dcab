import type { Socket } from 'node:net';
import type { FastifyInstance } from 'fastify';
import { SECOND } from '../platform';

const DRAIN_TIME = 25 * SECOND;

/** Call it before `app` listens. Gives the function that answers what is under way, and closes. */
export function drainerOf(app: FastifyInstance): () => Promise<void> {
  const sockets = new Set<Socket>();
  app.server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });

  function closeIdle(): void {
    app.server.closeIdleConnections();
    // Browsers and proxies connect ahead of need, and Node does not count that as idle.
    for (const socket of sockets) if (socket.bytesRead === 0) socket.destroy();
  }

  return async () => {
    const sweep = setInterval(closeIdle, 50);
    const deadline = setTimeout(() => app.server.closeAllConnections(), DRAIN_TIME);
    try {
      await app.close();
    } finally {
      clearInterval(sweep);
      clearTimeout(deadline);
    }
  };
}
