import { envelope } from '@graticule/core';
import { QueryClient } from '@tanstack/react-query';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { MOST_TILES } from './queries';
import { TiledCurve } from './remote-curve';
import { rangeOf, TILE_BUCKETS, tilesFor } from './tiles';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const linear = (min, max) => ({
  range: [min, max],
  toPixel: (x) => ((x - min) / (max - min)) * 800,
});

test.each([
  ['linear', linear(-3e12, 7e12), 8],
  // One to an octave.
  ['logarithmic', { range: [1, 1e6], toPixel: (x) => (Math.log10(x) / 6) * 800 }, 20],
])(
  'covers a %s view with a few tiles whose buckets are no wider than a pixel',
  (_, scale, most) => {
    const ranges = tilesFor(scale, [-Infinity, Infinity]).map(rangeOf);
    expect(ranges.length).toBeLessThanOrEqual(most);
    expect(ranges[0][0]).toBeLessThanOrEqual(scale.range[0]);
    expect(ranges.at(-1)[1]).toBeGreaterThan(scale.range[1]);
    ranges.forEach(([start, end], index) => {
      if (index > 0) expect(start).toBe(ranges[index - 1][1]);
      const from = Math.max(start, scale.range[0]);
      const width = scale.toPixel(from + (end - start) / TILE_BUCKETS) - scale.toPixel(from);
      expect(width).toBeLessThan(1.01);
    });
  },
);

test('bounds its cache in a long pan', async () => {
  const column = { name: 'y', kind: 'number' };
  let tilesRead = 0;
  const table = {
    x: { name: 't', kind: 'number' },
    columns: [column],
    extent: async () => ({ range: [0, 1e9], rowCount: 1e12 }),
    async envelope(_, { range, buckets }) {
      tilesRead += Math.floor(buckets / TILE_BUCKETS);
      const outline = envelope([], [], { range, buckets });
      for (const part of ['first', 'min', 'max', 'last', 'count']) outline[part].fill(9);
      return outline;
    },
  };
  const client = new QueryClient();
  const curve = new TiledCurve(client, table, 'y', false);
  const stop = curve.subscribe(() => {});
  for (let step = 0; step < 200; step++) {
    curve.show(linear(step * 1e4, (step + 1) * 1e4));
    await vi.advanceTimersByTimeAsync(300);
  }
  expect(curve.isLoading).toBe(false);
  expect(tilesRead).toBeGreaterThan(1.5 * MOST_TILES);
  expect(client.getQueryCache().getAll().length).toBeLessThan(MOST_TILES + 10);
  stop();
});
