import { decode, type DecodedPng } from 'fast-png';

/** A smaller picture is decoded in about the time that a worker takes to start. */
const LEAST_WORKER_PIXELS = 250_000;

/** `undefined` if no worker can start, or if it fails or is stopped. */
async function decodeInWorker(
  bytes: Uint8Array,
  signal: AbortSignal | undefined,
): Promise<DecodedPng | undefined> {
  const { workerScript } = await import('virtual:png-worker-script');
  const url = URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  const finished = new AbortController();
  try {
    signal?.throwIfAborted();
    const worker = new Worker(url, { name: 'graticule-png' });
    finished.signal.addEventListener('abort', () => worker.terminate());
    return await new Promise((resolve) => {
      signal?.addEventListener('abort', () => resolve(undefined), { signal: finished.signal });
      worker.onmessage = ({ data }: MessageEvent<DecodedPng>) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        resolve(undefined);
      };
      worker.postMessage(bytes);
    });
  } catch {
    return undefined;
  } finally {
    finished.abort();
    URL.revokeObjectURL(url);
  }
}

/** The decoder cannot pause, so a large picture goes to a worker, and the page stays responsive. */
export async function decodePng(
  bytes: Uint8Array,
  pixelCount: number,
  signal: AbortSignal | undefined,
): Promise<DecodedPng> {
  const suitsWorker = pixelCount >= LEAST_WORKER_PIXELS && typeof Worker !== 'undefined';
  const png = suitsWorker ? await decodeInWorker(bytes, signal) : undefined;
  signal?.throwIfAborted();
  return png ?? decode(bytes, { checkCrc: true });
}
