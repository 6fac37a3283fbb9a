import { readFileSync } from 'node:fs';
import * as core from 'graticule/core';
import { expect, test } from 'vitest';
import { digitsOfEach, digitsOfPeak } from './agreement';
import { documentedRows, SLACK_IN_DIGITS } from './documented';

function fixture(path) {
  const url = new URL(`../../../packages/core/src/${path}.fixture.json`, import.meta.url);
  return JSON.parse(readFileSync(url, 'utf8'));
}

const calculus = fixture('signal/calculus/calculus');
const convolution = fixture('signal/convolution/convolution');
const curves = fixture('fit/curve-fit');
const densities = fixture('stats/density/kde');
const filters = fixture('signal/filters/filters');
const functions = fixture('formula/library/functions');
const histograms = fixture('stats/histogram');
const interpolation = fixture('signal/interpolation/interpolation');
const periodogram = fixture('signal/spectra/lomb-scargle');
const polynomials = fixture('fit/polynomial');
const segments = fixture('signal/spectra/segments');
const smoothing = fixture('signal/smoothing/smoothing');
const statistics = fixture('stats/statistics');
const welch = fixture('signal/spectrum');

function digitsOfFit({ x, sigma }, y, model, expected) {
  const result = core.fit({ x, y, model, sigma: expected.weighted ? sigma : undefined });
  return [
    digitsOfEach(Object.values(result.parameters), expected.parameters),
    digitsOfPeak(result.covariance, expected.covariance),
  ];
}

function digitsOfFunction({ formula, x, y }) {
  const found = core.compile(formula).evaluateColumns({ x });
  // SciPy flushes some results below 1e-300 to zero.
  const rows = [...x.keys()].filter((row) => Number.isFinite(y[row]) && Math.abs(y[row]) > 1e-300);
  return rows.map((row) => digitsOfEach([found[row]], [y[row]]));
}

/** By the first cell of its row in the page, the digits of each case. */
const COMPARISONS = {
  '`fit`, non-linear': () =>
    curves.cases.flatMap((expected) =>
      digitsOfFit(curves, expected.y, core[expected.model]?.() ?? expected.model, expected),
    ),
  '`fit`, robust, bounded or with a fixed parameter': () => {
    const { x, spoilt } = curves;
    const variants = {
      huber: { loss: 'huber' },
      lp: { loss: 'lp', p: 1.5 },
      bounded: { bounds: { tau: [0.1, 2] } },
      fixed: { fixed: { c: 1 } },
    };
    return Object.entries(variants).map(([name, options]) => {
      const result = core.fit({ x, y: spoilt.y, sigma: 0.1, model: 'a*exp(-x/tau)+c', ...options });
      return digitsOfEach(Object.values(result.parameters), spoilt[name]);
    });
  },
  '`fit` of a `polynomial`': () =>
    polynomials.cases.flatMap((expected) =>
      digitsOfFit(polynomials, polynomials.y, core.polynomial(expected.order), expected),
    ),
  '`spectrum`': () =>
    welch.cases.map(({ input, options, values }) =>
      digitsOfPeak(core.spectrum(welch.inputs[input], options).values, values),
    ),
  '`spectrogram`': () =>
    segments.spectrograms.map(({ options, values }) =>
      digitsOfPeak(core.spectrogram(segments.a, options).values, values),
    ),
  '`crossSpectrum`, `coherence`': () =>
    segments.cross.flatMap(({ options, real, imaginary, coherence }) => {
      const { a, b } = segments;
      const cross = core.crossSpectrum(a, b, options);
      const cutting = Object.entries(options).filter(([name]) => name !== 'output');
      return [
        digitsOfPeak(cross.real, real),
        digitsOfPeak(cross.imaginary, imaginary),
        digitsOfPeak(core.coherence(a, b, Object.fromEntries(cutting)).values, coherence),
      ];
    }),
  '`lombScargle`': () => {
    const { time, values, frequency } = periodogram;
    const grid = { oversampling: 3, maxFrequency: frequency.at(-1) };
    return ['power', 'fraction', 'variance'].map((normalize) => {
      const result = core.lombScargle(time, values, { ...grid, normalize });
      return digitsOfPeak(result.values, periodogram[normalize]);
    });
  },
  '`passFilter`': () =>
    filters.passFilters.flatMap((expected) => {
      const { values, sampleRate } = filters;
      const filter = core[expected.name](expected.inputs);
      return ['odd', 'even'].map((ends) =>
        digitsOfPeak(core.passFilter(values, filter, { sampleRate, ends }), expected[ends]),
      );
    }),
  '`passFilter`, beside a digital filter': () => {
    const { values, sampleRate, forwardAndBack } = filters;
    const filtered = core.passFilter(values, core.lowPass({ cutoff: 3 }), { sampleRate });
    return [digitsOfPeak(filtered, forwardAndBack)];
  },
  '`transferFilter`': () =>
    filters.transfers.map(({ numerator, denominator, values }) => {
      const options = { numerator, denominator, sampleRate: filters.sampleRate };
      return digitsOfPeak(core.transferFilter(filters.values, options), values);
    }),
  '`convolve`, `crossCorrelation`, `autocorrelation`': () =>
    convolution.cases.flatMap(({ a, b, full, correlation, autocorrelation }) => [
      digitsOfPeak(core.convolve(a, b, { mode: 'full' }), full),
      digitsOfPeak(core.crossCorrelation(a, b).values, correlation),
      digitsOfPeak(core.autocorrelation(a).values, autocorrelation),
    ]),
  '`interpolate`': () =>
    interpolation.cases.map(({ x, y, options, values }) =>
      digitsOfPeak(core.interpolate(x, y, interpolation.at, options), values),
    ),
  '`boxcar`, `movingMedian`, `exponentialSmoothing`': () => {
    const { values, boxcar, median, exponential } = smoothing;
    return [
      digitsOfPeak(core.boxcar(values, { width: 7 }).slice(3), boxcar),
      digitsOfPeak(core.movingMedian(values, { width: 7, centered: true }).slice(3), median),
      digitsOfPeak(core.exponentialSmoothing(values, { alpha: 0.3 }), exponential),
    ];
  },
  '`derivative`, `cumulativeSum`, `unwind`': () => {
    const { values, x, unevenGradient, sum, angles, unwrapped } = calculus;
    return [
      digitsOfPeak(core.derivative(values, { x, method: 'central' }), unevenGradient),
      digitsOfPeak(core.cumulativeSum(values, { dx: 0.5 }), sum),
      digitsOfPeak(core.unwind(angles), unwrapped),
    ];
  },
  '`mean`, `variance`, `skewness` and their kin': () =>
    Object.entries(statistics.statistics).map(([name, value]) =>
      digitsOfEach([core[name](statistics.x)], [value]),
    ),
  '`quantile`': () =>
    statistics.quantiles.map(({ method, size, values }) =>
      digitsOfPeak(core.quantile(statistics.x.slice(0, size), statistics.p, { method }), values),
    ),
  '`histogram`': () =>
    histograms.cases.map(({ input, options, density }) => {
      const result = core.histogram(histograms.inputs[input], { ...options, normalize: 'density' });
      return digitsOfPeak(result.values, density);
    }),
  '`kde`': () =>
    densities.kernels.map(({ kernel, density }) =>
      digitsOfPeak(core.kde(densities.x, { kernel, bandwidth: 0.8, at: densities.at }).y, density),
    ),
  'The functions of formulas': () => functions.cases.flatMap(digitsOfFunction),
};

const rows = documentedRows('NumPy and SciPy');

test('the page lists every comparison', () => {
  expect(rows.map(([name]) => name)).toEqual(Object.keys(COMPARISONS));
});

for (const [name, compare] of Object.entries(COMPARISONS)) {
  const measured = Math.min(...compare());
  test(`${name}: ${measured.toFixed(1)} digits`, () => {
    const [, , documented] = rows.find(([subject]) => subject === name);
    expect(Math.abs(measured - Number(documented))).toBeLessThan(SLACK_IN_DIGITS);
  });
}
