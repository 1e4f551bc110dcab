import { connect, type Socket } from 'node:net';

/** A pool's sockets. mysql2 only ever asks its peer to hang up, which a silent one never does. */
export class Sockets {
  private readonly all = new Set<Socket>();

  constructor(private readonly peer: { host: string; port: number }) {}

  open = (): Socket => {
    const { host, port } = this.peer;
    const socket = connect({ host, port, noDelay: true, keepAlive: true });
    this.all.add(socket);
    return socket
      .once('finish', () => socket.destroy())
      .once('close', () => this.all.delete(socket));
  };

  destroy(): void {
    for (const socket of this.all) socket.destroy();
  }
}
