import { renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { useSource } from './index';
import { pause, renderAsAnApp } from './testing/setup';

renderAsAnApp();

/** A byte source over a text that the test can change. */
function growingFile(text) {
  const file = { text, reads: 0 };
  class Bytes {
    name = 'run.csv';
    canChange = true;
    async read({ start }) {
      file.reads++;
      if (file.text === undefined) throw new Error('the disk is gone');
      const bytes = new TextEncoder().encode(file.text).subarray(start);
      return { chunks: [bytes], length: bytes.length };
    }
  }
  return Object.assign(file, { bytes: new Bytes() });
}

test('opens a file, with progress, even a stream under StrictMode', async () => {
  const stream = new Blob(['a,b\n1,2\n']).stream();
  const { result } = renderHook(() => useSource(stream), { reactStrictMode: true });
  await expect
    .poll(() => result.current)
    .toMatchObject({ frameCount: 1, progress: { loaded: 8, total: 8 } });
});

test('follows a file through a failure, and stops on unmount', async () => {
  const file = growingFile('a,b\n1,2\n');
  const { result, unmount } = renderHook(() =>
    useSource(file.bytes, { follow: true, interval: 5 }),
  );
  await expect.poll(() => result.current.frameCount).toBe(1);
  file.text = undefined;
  await expect.poll(() => result.current.followError?.message).toBe('run.csv: the disk is gone');
  file.text = 'a,b\n1,2\n3,4\n';
  await expect.poll(() => result.current).toMatchObject({ frameCount: 2, followError: undefined });

  unmount();
  const { reads } = file;
  await pause(50);
  expect(file.reads).toBe(reads);
});

test('reports an empty file, and opens it once a logger has written to it', async () => {
  const file = growingFile('');
  const { result } = renderHook(() => useSource(file.bytes, { follow: true }));
  await expect.poll(() => result.current.error?.code).toBe('empty-file');
  file.text = '1 2\n';
  await expect.poll(() => result.current.frameCount).toBe(1);
});

test('shows a live stream, holds it while paused, and lets go of it on unmount', async () => {
  let controller;
  let isCancelled = false;
  const stream = new ReadableStream({
    start: (given) => (controller = given),
    cancel: () => (isCancelled = true),
  });
  const { result, rerender, unmount } = renderHook(
    ({ paused }) => useSource(stream, { follow: true, paused }),
    { initialProps: { paused: true }, reactStrictMode: true },
  );
  controller.enqueue({ t: 0, v: 1 });
  await expect.poll(() => result.current.data?.isPaused).toBe(true);
  controller.enqueue({ t: 1, v: 2 });
  await pause(60);
  expect(result.current.frameCount).toBe(1);
  rerender({ paused: false });
  await expect.poll(() => [result.current.frameCount, isCancelled]).toEqual([2, false]);
  unmount();
  await expect.poll(() => isCancelled).toBe(true);
});

test('renders again when a column of a binary file has been read', async () => {
  const folder = { format: 'v RAW UINT8 1', v: Uint8Array.of(7, 8, 9) };
  const { result } = renderHook(() => [
    ...(useSource(folder).data?.column('v', { last: 2 }) ?? []),
  ]);
  await expect.poll(() => result.current).toEqual([8, 9]);
});

test('is idle with no input', () => {
  expect(renderHook(() => useSource(null)).result.current).toMatchObject({
    isFetching: false,
    error: null,
  });
});
