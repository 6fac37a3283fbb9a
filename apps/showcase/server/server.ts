import { randomUUID } from 'node:crypto';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { basename } from 'node:path';
import sirv from 'sirv';
import type { Command } from './command';
import type { Launch } from './launch';
import { urlOf } from './named-file';
import { bundlePlugin } from './plugin-module';
import { findInside, sendFile } from './send-file';

const POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  // The user may open a URL, a socket or a database anywhere.
  'connect-src http: https: ws: wss:',
  'worker-src blob:',
  "img-src 'self' blob:",
  "frame-ancestors 'none'",
];

const SECURITY_HEADERS = {
  'Content-Security-Policy': POLICY.join('; '),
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

function sendText(response: ServerResponse, type: string, text: string): void {
  response.writeHead(200, { 'Content-Type': type, 'Cache-Control': 'no-store' }).end(text);
}

function describeLaunch({ files, tabs, workspace, plugins }: Command): Launch {
  return {
    id: randomUUID(),
    files: files.map((file) => ({ name: basename(file.path), url: urlOf(file) })),
    tabs: tabs.filter(({ plots }) => plots.length > 0),
    workspace: workspace && urlOf(workspace),
    plugins: plugins.map((path, index) => ({ name: basename(path), url: `/plugins/${index}.js` })),
  };
}

/** Serves the built page and what the command names. Only within a dirfile does a request name a path. */
export function createShowcaseServer(pageFolder: string, command: Command): Server {
  const servePage = sirv(pageFolder, { etag: true });
  const launch = describeLaunch(command);
  const files = [...command.files, ...(command.workspace ? [command.workspace] : [])];

  return createServer((request, response) => {
    for (const [name, value] of Object.entries(SECURITY_HEADERS)) response.setHeader(name, value);
    const target = request.url ?? '';
    const file = files.find((each) =>
      each.isFolder ? target.startsWith(urlOf(each)) : target === urlOf(each),
    );
    const plugin = launch.plugins.findIndex(({ url }) => url === target);

    if (!isAddressedToLoopback(request)) {
      refuse(response, 403, 'Open this page as 127.0.0.1 or localhost.');
    } else if (request.method !== 'GET' && request.method !== 'HEAD') {
      refuse(response, 405, 'This server only hands out files.');
    } else if (target === '/launch.json') {
      sendText(response, 'application/json', JSON.stringify(launch));
    } else if (plugin >= 0) {
      // Bundled at each request, so that a reload shows an edit, or the mistake in it.
      void bundlePlugin(command.plugins[plugin])
        .catch((error: unknown) => `throw new Error(${JSON.stringify((error as Error).message)});`)
        .then((code) => sendText(response, 'text/javascript', code));
    } else if (file) {
      const found = file.isFolder
        ? findInside(file.path, target.slice(urlOf(file).length))
        : Promise.resolve(file.path);
      found
        .then((path) => sendFile(path, request, response))
        .catch(() => refuse(response, 404, 'The file cannot be read.'));
    } else {
      servePage(request, response, () => refuse(response, 404, 'Not found.'));
    }
  });
}
