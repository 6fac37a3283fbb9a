import { expect, onTestFinished, test, vi } from 'vitest';
import { Follower } from './follower';

test('waits twice as long after each failure, up to 10 s, and as at first after a success', async () => {
  vi.useFakeTimers({ now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  const looks = [];
  const follower = new Follower(async () => {
    if (looks.push(Date.now() / 1000) < 6) throw new Error('down');
  });
  const stop = follower.add(1000);
  await vi.advanceTimersByTimeAsync(37_000);
  stop();
  await vi.advanceTimersByTimeAsync(60_000);
  expect(looks).toEqual([1, 3, 7, 15, 25, 35, 36, 37]);
});
