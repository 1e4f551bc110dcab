import { connect, type Socket } from 'node:net';
import type { MysqlAddress } from '../address';

const TCP = {
  noDelay: true,
  keepAlive: true,
  keepAliveInitialDelay: 30_000,
  // After this, Node gives one address of a host up for the next. Its default is 250 ms.
  autoSelectFamilyAttemptTimeout: 2000,
};

/** A pool's sockets. mysql2 only ever asks its peer to hang up, which a silent one never does. */
export class Sockets {
  private readonly all = new Set<Socket>();

  constructor(private readonly peer: MysqlAddress) {}

  open = (): Socket => {
    const { host, port, socket: path } = this.peer;
    const socket = path === undefined ? connect({ host, port, ...TCP }) : connect({ path });
    // mysql2 gives TLS no host for an IP address. Node then takes this one, or else "localhost".
    Object.assign(socket, { _host: host });
    this.all.add(socket);
    return socket
      .once('finish', () => socket.destroy())
      .once('close', () => this.all.delete(socket));
  };

  destroy(): void {
    for (const socket of this.all) socket.destroy();
  }
}
