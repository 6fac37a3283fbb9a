import { Column, spectrogram } from '@graticule/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPERTY } from '../../../../core/src/testing/expect';
import { normalValues } from '../../stories/sample-data';
import { RollingSpectrogram } from './rolling-spectrogram';

const options = { windowSize: 16, sampleRate: 4 };
const signal = normalValues(4000, 1);

test('after any run of appends to a rolling window, it is the spectrogram of the whole windows that are left', () => {
  const appends = fc.array(fc.integer({ min: 0, max: 130 }), { maxLength: 20 });
  fc.assert(
    fc.property(appends, fc.integer({ min: 10, max: 200 }), (sizes, maxLength) => {
      const column = new Column([], { maxLength });
      const rolling = new RollingSpectrogram(column, options);
      let end = 0;
      for (const size of sizes) {
        column.append(signal.subarray(end, (end += size)));
        const start = 16 * Math.ceil(column.offset / 16);
        const whole =
          end - start >= 16 ? spectrogram(signal.subarray(start, end), options) : undefined;
        expect(rolling.result).toEqual(whole && { ...whole, x0: (start + 8) / 4 });
      }
    }),
    PROPERTY,
  );
});

test('computes only the new windows, and all again after an edit', () => {
  const column = new Column(signal.subarray(0, 32));
  const rolling = new RollingSpectrogram(column, options);
  const firstWindow = () => rolling.result.values.filter((_, i) => i % rolling.result.width === 0);
  const before = firstWindow();
  column.append(signal.subarray(32, 48));
  // Unannounced, this shows only if the first window is computed again.
  column.values.fill(0, 0, 16);
  expect([rolling.result.width, firstWindow()]).toEqual([3, before]);
  column.set(0, 0);
  expect(Math.max(...firstWindow())).toBe(0);
});
