import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface Wire {
  url: string;
  /** The bytes that have passed either way since this was last called. */
  takeBytes(): number;
  stop(): void;
}

/** A TCP relay to a server, so that URLs and headers are counted with the bodies. */
export async function startWire(target: string): Promise<Wire> {
  const { hostname, port } = new URL(target);
  const sockets = new Set<Socket>();
  let bytes = 0;

  function relay(from: Socket, to: Socket): void {
    sockets.add(from);
    from.on('data', (chunk: Buffer) => (bytes += chunk.length));
    from.on('error', () => to.destroy());
    from.pipe(to);
  }

  const server = createServer((browser) => {
    const database = connect(Number(port), hostname);
    relay(browser, database);
    relay(database, browser);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    takeBytes() {
      const taken = bytes;
      bytes = 0;
      return taken;
    },
    stop() {
      for (const socket of sockets) socket.destroy();
      server.close();
    },
  };
}
