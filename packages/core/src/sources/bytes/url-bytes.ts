import { GraticuleError } from '../../errors/graticule-error';
import { type ByteSource, type ByteStream, chunksOf } from './byte-source';

const PARTIAL_CONTENT = 206;
const RANGE_NOT_SATISFIABLE = 416;

async function* skipBytes(
  chunks: AsyncIterable<Uint8Array>,
  count: number,
): AsyncGenerator<Uint8Array> {
  let remaining = count;
  for await (const chunk of chunks) {
    if (chunk.length > remaining) yield chunk.subarray(remaining);
    remaining = Math.max(0, remaining - chunk.length);
  }
}

/** The last part of the path alone: the rest of a URL may hold a password or a token. */
function fileNameOf(url: string): string {
  if (/^(data|blob):/.test(url)) return 'the data';
  const path = url.replace(/[?#].*/, '').replace(/^\w+:\/\/[^/]*/, '');
  const name = path.slice(path.lastIndexOf('/') + 1) || 'the URL';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Reads by Range requests, and also from a server that ignores them. */
export function urlBytes(url: string, name = fileNameOf(url)): ByteSource {
  async function request(start: number, signal?: AbortSignal): Promise<Response> {
    const headers: Record<string, string> = start > 0 ? { Range: `bytes=${start}-` } : {};
    try {
      return await fetch(url, { headers, signal, cache: 'no-store' });
    } catch (cause) {
      signal?.throwIfAborted();
      throw new GraticuleError(
        'read-failed',
        `${name}: the request failed. Check the address, the network and the server's CORS ` +
          'headers. For a file on disk, use openPath.',
        { cause },
      );
    }
  }

  async function read(start: number, signal?: AbortSignal): Promise<ByteStream> {
    const response = await request(start, signal);
    if (!response.ok || !response.body) {
      await response.body?.cancel();
      if (response.ok || response.status === RANGE_NOT_SATISFIABLE)
        return { chunks: [], length: 0 };
      const status = `${response.status} ${response.statusText}`.trim();
      throw new GraticuleError('read-failed', `${name}: the server answered ${status}.`);
    }

    const skipped = response.status === PARTIAL_CONTENT ? 0 : start;
    const announced = response.headers.get('Content-Length');
    const isKnown = announced !== null && !response.headers.has('Content-Encoding');
    const length = isKnown ? Math.max(0, Number(announced) - skipped) : undefined;
    return { chunks: skipBytes(chunksOf(response.body), skipped), length };
  }

  return { name, canChange: true, read };
}
