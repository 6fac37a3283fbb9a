import { expect, test } from 'vitest';
import { activityLevel, addNoise, effectiveBandwidth, lockIn, stdDev, tabulate } from '../../index';
import { expectClose, expectRelative, expectThrows } from '../../testing/expect';

const middle = (values) => values.slice(2000, -2000);

test('effectiveBandwidth follows the radiometer equation', () => {
  const options = { minFrequency: 1, sampleRate: 50, radiometerConstant: 3 };
  expect(effectiveBandwidth([0, 1, 2, 3, 4], [20, 9, 3, 5, 7], options)).toEqual({
    bandwidth: 2 * 50 * ((3 * 20) / 2) ** 2,
    whiteNoise: 5,
    sigma: 2,
  });
  const tooHigh = () => effectiveBandwidth([0, 1], [1, 1], { minFrequency: 5 });
  expectThrows(tooHigh, 'not-enough-data', /0 values above minFrequency/);
});

test('activityLevel ignores small reversals, and counts the rest', () => {
  const signal = [0, 2, 1.5, 3, 3.1, 0, 0.4, 2].map((value) => value + 1e9);
  const result = activityLevel(signal, { width: 3, threshold: 1 });
  const denoised = [0, 1, 1, 3, 4, 5, 5, 7].map((row) => signal[row]);
  const deviations = denoised.map(
    (_, row) => stdDev(denoised.slice(Math.max(0, row - 2), row + 1)) || 0,
  );
  const reversals = [0, 0, 0, 0, 0, 1, 1, 2];
  expect([...result.denoised]).toEqual(denoised);
  expect([...result.reversals]).toEqual(reversals);
  expectClose(result.stdDev, deviations, 1e-13);
  expectClose(
    result.activity,
    deviations.map((deviation, row) => deviation * reversals[row]),
    1e-13,
  );
});

test('lockIn follows a changing amplitude on a drift, and is near it at the ends', () => {
  const envelope = tabulate(20_000, (row) => 2 + Math.cos(row / 3000));
  const signal = envelope.map(
    (size, row) => 50 + row / 500 + size * Math.sin(2 * Math.PI * 0.037 * row + 0.6),
  );
  const result = lockIn(signal, { frequency: 37, sampleRate: 1000 });
  expectClose(middle(result.amplitude), middle(envelope), 1e-5);
  expectClose(middle(result.phase), middle(envelope).fill(0.6), 1e-5);
  expectClose(result.amplitude, envelope, 0.15);
});

test('lockIn finds a signal under noise by a square reference that drifts', () => {
  const angles = tabulate(40_000, (row) => 2 * Math.PI * (0.0213 * row + 1e-7 * row ** 2));
  const reference = addNoise(
    angles.map((angle) => (Math.sin(angle) > 0 ? 5 : 0)),
    { sigma: 0.1 },
  );
  const signal = addNoise(
    angles.map((angle) => 0.5 * Math.sin(angle - 1)),
    { seed: 1 },
  );
  const { inPhase, quadrature } = lockIn(signal, { reference, cutoff: 2e-5 });
  expectRelative(inPhase[20_000], 0.5 * Math.cos(-1), 0.1);
  expectRelative(quadrature[20_000], 0.5 * Math.sin(-1), 0.1);
});

test.each([
  [{}, 'invalid-option', /either a reference or a frequency/],
  [{ frequency: 0.7 }, 'invalid-option', /half the sample rate/],
  [{ frequency: 0.1, cutoff: 0.2 }, 'invalid-option', /below the reference's frequency/],
  [{ reference: [1, 1, 1] }, 'not-enough-data', /0 rising edges/],
])('lockIn refuses %j', (options, code, message) => {
  expectThrows(() => lockIn([1, 2, 3], options), code, message);
});
