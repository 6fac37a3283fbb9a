import { GraticuleError } from '../../errors/graticule-error';
import { MissingFileError } from '../file-errors';
import { type ByteRequest, type ByteSource, type ByteStream, chunksOf } from './byte-source';

const PARTIAL_CONTENT = 206;
const NOT_FOUND = 404;
const RANGE_NOT_SATISFIABLE = 416;
const LONGEST_SILENCE_MS = 30_000;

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

/** A URL, which may be relative, as its origin, its path, and its query or fragment. */
export function splitUrl(url: string): { origin: string; path: string; query: string } {
  const [, origin = '', path = '', query = ''] = /^((?:\w+:)?\/\/[^/?#]*)?([^?#]*)(.*)$/s.exec(
    url,
  ) as (string | undefined)[];
  return { origin, path, query };
}

function isOpaqueUrl(url: string): boolean {
  return /^(data|blob):/.test(url);
}

/** The last part of the path alone: the rest of a URL may hold a password or a token. */
export function fileNameOf(url: string): string {
  if (isOpaqueUrl(url)) return 'the data';
  const name = splitUrl(url).path.split('/').findLast(Boolean) ?? 'the URL';
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Keeps the query, which may hold the token that the whole folder needs. */
function siblingUrl(url: string, relative: string): string {
  const { origin, path, query } = splitUrl(url);
  const folder = relative.startsWith('/') ? '' : path.slice(0, path.lastIndexOf('/') + 1);
  return origin + folder + relative.split('/').map(encodeURIComponent).join('/') + query;
}

async function request(url: string, name: string, init: RequestInit): Promise<Response> {
  try {
    return await fetch(url, { ...init, cache: 'no-store' });
  } catch (cause) {
    init.signal?.throwIfAborted();
    throw new GraticuleError(
      'read-failed',
      `${name}: the request failed. Check the address, the network and the server's CORS ` +
        'headers. For a file on disk, use openPath.',
      { cause },
    );
  }
}

/** As `request`, but a server that says nothing for long has failed. */
async function requestInTime(url: string, name: string, init: RequestInit): Promise<Response> {
  const waiting = new AbortController();
  const silence = `${name}: the server has not answered in ${LONGEST_SILENCE_MS / 1000} s.`;
  const timer = setTimeout(
    () => waiting.abort(new GraticuleError('read-failed', silence)),
    LONGEST_SILENCE_MS,
  );
  const signal = init.signal ? AbortSignal.any([init.signal, waiting.signal]) : waiting.signal;
  try {
    return await request(url, name, { ...init, signal });
  } finally {
    clearTimeout(timer);
  }
}

function isEncoded({ headers }: Response): boolean {
  return (headers.get('Content-Encoding') ?? 'identity') !== 'identity';
}

function announcedLength(response: Response): number | undefined {
  const length = response.headers.get('Content-Length');
  return length === null || isEncoded(response) ? undefined : Number(length);
}

/** An encoded answer has a tag of its own, which says nothing about a plain one. */
function stampOf(response: Response): string | undefined {
  const marks = ['ETag', 'Last-Modified'].flatMap((name) => response.headers.get(name) ?? []);
  return marks.length === 0 || isEncoded(response) ? undefined : marks.join();
}

async function refuse(response: Response, name: string): Promise<never> {
  await response.body?.cancel();
  if (response.ok) {
    throw new MissingFileError(
      `${name}: the server answered with an HTML page, not with data. Check the address.`,
    );
  }
  const status = `${response.status} ${response.statusText}`.trim();
  const message = `${name}: the server answered ${status}.`;
  if (response.status === NOT_FOUND) throw new MissingFileError(message);
  throw new GraticuleError('read-failed', message);
}

/**
 * Reads by Range requests, and also from a server that ignores them. With `refusesHtml`, a page
 * counts as a missing file: many servers answer every unknown address with their front page.
 */
export function urlBytes(url: string, name = fileNameOf(url), refusesHtml = false): ByteSource {
  async function respond({ start, end, signal }: ByteRequest): Promise<Response> {
    const isWhole = start === 0 && end === undefined;
    if (isWhole || isOpaqueUrl(url)) return request(url, name, { signal });
    const headers = { Range: `bytes=${start}-${end === undefined ? '' : end - 1}` };
    // The first request may have to wait while the server makes the file.
    const response = await (start > 0 ? requestInTime : request)(url, name, { headers, signal });
    if (response.status !== PARTIAL_CONTENT || !isEncoded(response)) return response;
    // A part of an encoded answer cannot be decoded.
    await response.body?.cancel().catch(() => undefined);
    return request(url, name, { signal });
  }

  async function sizeOf(response: Response, asked: ByteRequest): Promise<number | undefined> {
    const total = /\/(\d+)$/.exec(response.headers.get('Content-Range') ?? '');
    if (total) return Number(total[1]);
    if (!asked.needsSize) return undefined;
    // Another origin hides Content-Range unless it says otherwise, but shows Content-Length.
    const head = await request(url, name, { method: 'HEAD', signal: asked.signal });
    return head.ok ? announcedLength(head) : undefined;
  }

  async function read(asked: ByteRequest): Promise<ByteStream> {
    const response = await respond(asked);
    const { ok, status, headers, body } = response;
    const stamp = stampOf(response);
    if (status === RANGE_NOT_SATISFIABLE) {
      await body?.cancel();
      return { chunks: [], length: 0, size: await sizeOf(response, asked) };
    }
    const isPage = headers.get('Content-Type')?.startsWith('text/html');
    if (!ok || (refusesHtml && isPage)) return refuse(response, name);
    if (!body) return { chunks: [], length: 0 };

    const isPartial = status === PARTIAL_CONTENT;
    const skipped = isPartial ? 0 : asked.start;
    const announced = announcedLength(response);
    return {
      chunks: skipBytes(chunksOf(body), skipped),
      length: announced === undefined ? undefined : Math.max(0, announced - skipped),
      size: isPartial ? await sizeOf(response, asked) : undefined,
      stamp,
    };
  }

  const sibling = (path: string, ownName: string): ByteSource =>
    urlBytes(siblingUrl(url, path), ownName, true);
  if (isOpaqueUrl(url)) return { name, canChange: false, read };
  return { name, canChange: true, location: { url }, read, sibling };
}
