import { open } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { pipeline } from 'node:stream/promises';

/** Sends a file as it is at this moment, or its part from `Range: bytes=N-` on. */
export async function sendFile(
  path: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    const range = /^bytes=(\d+)-$/.exec(request.headers.range ?? '');
    const start = Number(range?.[1] ?? 0);
    if (range && start >= size) {
      response.writeHead(416, { 'Content-Range': `bytes */${size}` }).end();
      return;
    }

    response.writeHead(range ? 206 : 200, {
      'Content-Type': 'application/octet-stream',
      'Content-Length': size - start,
      'Cache-Control': 'no-store',
      ...(range && { 'Content-Range': `bytes ${start}-${size - 1}/${size}` }),
    });
    if (size === 0) response.end();
    else
      await pipeline(file.createReadStream({ start, end: size - 1, autoClose: false }), response);
  } finally {
    await file.close();
  }
}
