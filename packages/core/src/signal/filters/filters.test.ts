import { describe, expect, test } from 'vitest';
import * as core from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './filters.fixture.json';

const { bandPass, bandStop, highPass, linspace, lowPass, passFilter, tabulate, transferFilter } =
  core;
const { values, sampleRate } = fixture;
const largest = (samples) => core.max(samples.map(Math.abs));

describe('passFilter', () => {
  test.each(fixture.passFilters)(
    "$name has the squared gain of SciPy's Butterworth",
    (expected) => {
      const filter = core[expected.name](expected.inputs);
      for (const ends of ['odd', 'even']) {
        expectClose(passFilter(values, filter, { sampleRate, ends }), expected[ends], 1e-9);
      }
    },
  );

  test("is close to SciPy's sosfiltfilt, whose frequencies are warped", () => {
    const filtered = passFilter(values, lowPass({ cutoff: 3 }), { sampleRate });
    expectClose(filtered, fixture.forwardAndBack, 1e-3);
  });

  test.each([2, 1000, 8192])('a low-passed ramp of %i samples keeps both its ends', (length) => {
    const ramp = linspace(-3, 40, length);
    expectClose(passFilter(ramp, lowPass({ cutoff: 0.01 })), ramp, 1e-14);
    expect(largest(passFilter(ramp, highPass({ cutoff: 0.01 })))).toBeLessThan(1e-13);
  });

  test.each(['odd', 'even'])('a jump at one end does not reach the other: %s', (ends) => {
    const jump = tabulate(8192, (row) => (row > 8180 ? 100 : 0));
    const filtered = passFilter(jump, lowPass({ cutoff: 0.02 }), { ends });
    expect(largest(filtered.subarray(0, 4000))).toBeLessThan(1e-9);
  });

  test('a narrow band-stop takes out mains hum, and a band-pass keeps it', () => {
    const hum = tabulate(16_001, (row) => Math.sin((2 * Math.PI * 50 * row) / 1000));
    const band = { low: 48, high: 52 };
    expect(largest(passFilter(hum, bandStop(band), { sampleRate: 1000 }))).toBeLessThan(1e-6);
    expectClose(passFilter(hum, bandPass(band), { sampleRate: 1000 }), hum, 1e-6);
  });

  test('takes any gain function, and bridges holes', () => {
    expectClose(
      passFilter([1, null, 5, 2], () => 3),
      [3, 9, 15, 6],
      1e-14,
    );
  });

  test.each([
    [
      () => lowPass({ cutoff: 60 }),
      { sampleRate: 100 },
      /cutoff is 60.*half the sample rate, 50\.$/,
    ],
    [() => highPass(10), {}, /highPass: cutoff is 10.*give the sampleRate/],
    [() => bandPass({ low: 0.1, high: 0.6 }), {}, /high is 0.6/],
    [() => bandStop({ low: 0.3, high: 0.2 }), {}, /high is 0.2, but must be above low/],
    [() => lowPass({ cutoff: 0 }), {}, /cutoff is 0, but must be above 0/],
    [() => lowPass({ cutoff: NaN }), {}, /cutoff is NaN/],
    [() => lowPass({ cutoff: 0.1, order: 0 }), {}, /order is 0/],
    [() => lowPass, {}, /lowPass: the input cutoff is missing/],
    [() => (f) => 1 / f, {}, /gain at the frequency 0 is Infinity/],
    [() => 'low', {}, /must be a filter such as lowPass/],
  ])('refuses %s', (filter, options, message) => {
    expectThrows(() => passFilter(values, filter(), options), 'invalid-option', message);
  });
});

describe('transferFilter', () => {
  test.each(fixture.transfers)(
    "equals SciPy's bilinear transform of $numerator over $denominator",
    ({ numerator, denominator, values: expected }) => {
      expectClose(transferFilter(values, { numerator, denominator, sampleRate }), expected, 1e-11);
    },
  );

  test.each([
    [[0], /denominator is 0/],
    [[], /length of denominator is 0/],
    [[1, NaN], /denominator\[1\] is NaN/],
  ])('refuses the denominator %j', (denominator, message) => {
    expectThrows(
      () => transferFilter(values, { numerator: [1], denominator }),
      'invalid-option',
      message,
    );
  });
});
