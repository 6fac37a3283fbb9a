import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { basename } from 'node:path';
import sirv from 'sirv';
import type { NamedFile } from './arguments';
import type { LaunchFile } from './launch';
import { findInside, sendFile } from './send-file';

const SECURITY_HEADERS = {
  'Content-Security-Policy':
    "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:; img-src 'self' blob:; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
};

/** A page elsewhere can point its own name at 127.0.0.1, but its requests then carry that name. */
function isAddressedToLoopback({ headers }: IncomingMessage): boolean {
  return /^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(headers.host ?? '');
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  if (response.headersSent) response.destroy();
  else response.writeHead(status, { 'Content-Type': 'text/plain' }).end(reason);
}

/** Serves the built page and the named files, which go by their number. Only within a dirfile does a request name a path. */
export function createShowcaseServer(pageFolder: string, files: readonly NamedFile[]): Server {
  const servePage = sirv(pageFolder, { etag: true });
  const launch = files.map(({ path, isFolder, x, y }, index): LaunchFile => ({
    name: basename(path),
    url: `/files/${index}${isFolder ? '/' : ''}`,
    x,
    y,
  }));

  return createServer((request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    const target = request.url ?? '';
    const index = launch.findIndex(({ url }) =>
      url.endsWith('/') ? target.startsWith(url) : target === url,
    );

    if (!isAddressedToLoopback(request)) {
      refuse(response, 403, 'Open this page as 127.0.0.1 or localhost.');
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      refuse(response, 405, 'This server only hands out files.');
    } else if (request.url === '/launch.json') {
      response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' });
      response.end(JSON.stringify(launch));
    } else if (index >= 0) {
      const { path, isFolder } = files[index];
      const found = isFolder
        ? findInside(path, target.slice(launch[index].url.length))
        : Promise.resolve(path);
      found
        .then((file) => sendFile(file, request, response))
        .catch(() => refuse(response, 404, 'The file cannot be read.'));
    } else {
      servePage(request, response, () => refuse(response, 404, 'Not found.'));
    }
  });
}
