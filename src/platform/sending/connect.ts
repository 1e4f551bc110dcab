import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

const HEAD_START_MS = 250;
const ADDRESSES_PER_FAMILY = 3;

/**
 * Connects to whichever address answers first. Node would give an address up as it tries the next,
 * and so fail where the only one that works is slow.
 */
export async function connectToAny(
  addresses: string[],
  port: number,
  signal: AbortSignal,
): Promise<Socket> {
  const done = new AbortController();
  const stop = () => done.abort();
  signal.throwIfAborted();
  signal.addEventListener('abort', stop);
  const sockets: Socket[] = [];
  const tried = [4, 6].flatMap((family) =>
    addresses.filter((address) => isIP(address) === family).slice(0, ADDRESSES_PER_FAMILY),
  );
  const attempts = tried.map(async (host, index) => {
    if (index > 0) await sleep(index * HEAD_START_MS, undefined, { signal: done.signal });
    const socket = connect({ host, port, noDelay: true }).on('error', () => undefined);
    sockets.push(socket);
    await once(socket, 'connect', { signal: done.signal });
    return socket;
  });

  let winner: Socket | undefined;
  try {
    return (winner = await Promise.any(attempts));
  } catch (error) {
    throw (error as AggregateError).errors[0];
  } finally {
    stop();
    signal.removeEventListener('abort', stop);
    for (const socket of sockets) if (socket !== winner) socket.destroy();
  }
}
