import type { IncomingMessage } from 'node:http';
import { Socket } from 'node:net';
import { SECOND } from '../platform';

const LINGER_TIME = 5 * SECOND;

/**
 * Node closes a connection right after its last answer. A client or proxy that is still sending
 * then gets a broken pipe in place of that answer. So the rest of the body is discarded first.
 */
export function lingerUntilSent(request: IncomingMessage): void {
  if (request.complete) return;
  const { socket } = request;
  const close = () => Socket.prototype.destroySoon.call(socket);
  socket.destroySoon = () => {
    if (request.complete) close();
    else {
      setTimeout(close, LINGER_TIME).unref();
      request.once('end', close).resume();
    }
  };
}
