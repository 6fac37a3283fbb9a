import { open, realpath } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { join, sep } from 'node:path';
import { pipeline } from 'node:stream/promises';

/** The file at a URL's path within `folder`. It throws if that, or a link on the way, leads out. */
export async function findInside(folder: string, urlPath: string): Promise<string> {
  const root = await realpath(folder);
  const path = await realpath(join(root, decodeURIComponent(urlPath)));
  if (!path.startsWith(root + sep)) throw new Error('The path leads out of the folder.');
  return path;
}

/** Sends a file as it is at this moment, or the part of it that `Range` asks for. */
export async function sendFile(
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const file = await open(path);
  try {
    const status = await file.stat();
    if (!status.isFile()) throw new Error('This is no file.');
    const { size, mtimeMs, ino } = status;
    const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? '');
    const start = Number(range?.[1] ?? 0);
    const end = Math.min(size, range?.[2] ? Number(range[2]) + 1 : size);
    if (range && start >= end) {
      response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
      return;
    }

    response.writeHead(range ? 206 : 200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': end - start,
      'Cache-Control': 'no-store',
      ETag: `"${ino}-${mtimeMs}"`,
      ...(range && { 'Content-Range': `bytes ${start}-${end - 1}/${size}` }),
    });
    if (size === 0 || request.method === 'HEAD') response.end();
    else await pipeline(file.createReadStream({ start, end: end - 1, autoClose: false }), response);
  } finally {
    await file.close();
  }
}
