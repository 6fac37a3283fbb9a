import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import type { TestProject } from 'vitest/node';
import { WebSocketServer } from 'ws';
import { hasSharedData, SHARED_DATA } from './shared-data.ts';

// A real server on the loopback interface, which tests in Node and in Chromium both drive by HTTP.
//
//   GET    /shared/…          the shared test data
//   GET    /<site>/<file>     a file; `?ranges=no` ignores Range, and `?events` streams what is added
//   PUT, PATCH, DELETE        write it, add to it, remove it
//   POST   /<site>?down=yes   drops every connection to the site until `down=no`; gives the bytes sent

declare module 'vitest' {
  export interface ProvidedContext {
    fileServer: { url: string; hasSharedData: boolean };
  }
}

interface Listener {
  send(text: string): void;
  drop(): void;
}

class Site {
  readonly files = new Map<string, { content: Buffer; version: number }>();
  readonly listeners = new Set<Listener>();
  isDown = false;
  bytesSent = 0;
}

const sites = new Map<string, Site>();
let nextVersion = 0;

function locate({ url: target = '' }: IncomingMessage): { site: Site; path: string; url: URL } {
  const url = new URL(target, 'http://127.0.0.1');
  const [, name, ...parts] = url.pathname.split('/').map(decodeURIComponent);
  const site = sites.get(name) ?? new Site();
  sites.set(name, site);
  return { site, path: parts.join('/'), url };
}

/** Returns the bytes that it sent. Content-Range stays hidden from other origins, as by default. */
function sendBytes(content: Buffer, range: string | undefined, response: ServerResponse): number {
  const asked = /^bytes=(\d+)-(\d*)$/.exec(range ?? '');
  const start = Number(asked?.[1] ?? 0);
  const part = content.subarray(start, asked?.[2] ? Number(asked[2]) + 1 : undefined);
  if (asked) {
    const span = part.length > 0 ? `${start}-${start + part.length - 1}` : '*';
    response.statusCode = part.length > 0 ? 206 : 416;
    response.setHeader('Content-Range', `bytes ${span}/${content.length}`);
  }
  response.setHeader('Content-Length', part.length).end(part);
  return response.req.method === 'HEAD' ? 0 : part.length;
}

function sendEvents(site: Site, response: ServerResponse): void {
  response.writeHead(200, { 'Content-Type': 'text/event-stream' }).write('retry: 20\n\n');
  const listener = {
    send: (text: string) => void response.write(`${text.replace(/^/gm, 'data: ')}\n\n`),
    drop: () => void response.destroy(),
  };
  site.listeners.add(listener);
  response.on('close', () => site.listeners.delete(listener));
}

async function write(site: Site, path: string, request: IncomingMessage): Promise<void> {
  const body = await buffer(request);
  const before = request.method === 'PATCH' ? site.files.get(path)?.content : undefined;
  site.files.set(path, {
    content: Buffer.concat(before ? [before, body] : [body]),
    version: nextVersion++,
  });
  if (request.method === 'DELETE') site.files.delete(path);
  for (const listener of site.listeners) listener.send(body.toString());
}

async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
  const { site, path, url } = locate(request);
  const { method = '', headers } = request;
  for (const allowed of ['Origin', 'Methods', 'Headers'])
    response.setHeader(`Access-Control-Allow-${allowed}`, '*');
  response.setHeader('Access-Control-Expose-Headers', 'ETag');

  if (method === 'POST') {
    if (url.searchParams.has('down')) site.isDown = url.searchParams.get('down') === 'yes';
    if (site.isDown) for (const listener of site.listeners) listener.drop();
    response.end(JSON.stringify({ bytesSent: site.bytesSent, listeners: site.listeners.size }));
  } else if (method !== 'GET' && method !== 'HEAD') {
    if (method !== 'OPTIONS') await write(site, path, request);
    response.end();
  } else if (site.isDown) {
    response.destroy();
  } else if (url.searchParams.has('events')) {
    sendEvents(site, response);
  } else {
    const isShared = url.pathname.startsWith('/shared/') && !path.includes('..');
    const file = site.files.get(path);
    const content = isShared
      ? await readFile(join(SHARED_DATA, path)).catch(() => undefined)
      : file?.content;
    if (file) response.setHeader('ETag', `"${file.version}"`);
    const range = url.searchParams.get('ranges') === 'no' ? undefined : headers.range;
    if (content) site.bytesSent += sendBytes(content, range, response);
    else response.writeHead(404).end();
  }
}

/** Vitest's global set-up. */
export default async function startFileServer(project: TestProject): Promise<() => void> {
  const server = createServer((request, response) => void respond(request, response));
  new WebSocketServer({ server }).on('connection', (socket, request) => {
    const { site } = locate(request);
    const listener = { send: (text: string) => socket.send(text), drop: () => socket.terminate() };
    if (site.isDown) return listener.drop();
    site.listeners.add(listener);
    socket.on('close', () => site.listeners.delete(listener));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  project.provide('fileServer', { url, hasSharedData });
  return () => {
    server.closeAllConnections();
    server.close();
  };
}
