import { once } from 'node:events';
import { createServer, request as forward } from 'node:http';
import type { AddressInfo } from 'node:net';

export interface Proxy {
  url: string;
  stop(): void;
}

/** Answers a browser's preflight request, which ClickHouse 18 does not, so that a password can be sent. */
export async function startProxy(target: string): Promise<Proxy> {
  const server = createServer((request, response) => {
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader('Access-Control-Allow-Headers', 'Authorization');
    const { method, headers, url = '/' } = request;
    if (method === 'OPTIONS') return void response.end();

    const onward = forward(target, { method, headers, path: url }, (reply) => {
      reply.pipe(response.writeHead(reply.statusCode ?? 502));
    });
    onward.on('error', () => response.destroy());
    response.on('close', () => onward.destroy());
    request.pipe(onward);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
