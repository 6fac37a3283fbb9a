import { describe, expect, test } from 'vitest';
import * as core from '../../index';

const { builtInPlugins, Column, createStore, GraticuleError, runPlugin, tabulate } = core;

const time = tabulate(64, (row) => row + 0.3 * Math.sin(row));
const values = time.map((at) => 100 + 40 * Math.sin(at) + at);
const other = time.map((at) => Math.round(Math.cos(0.7 * at)));

/** For each function: its data, in the order of its arguments, its options, and its plugin's if those differ. */
const CALLS = {
  spectrum: [{ values }, { window: 'gaussian', sigma: 9 }],
  spectrogram: [{ values }, { windowSize: 16 }],
  crossSpectrum: [{ a: values, b: other }, {}],
  coherence: [{ a: values, b: other }, {}],
  lombScargle: [{ time, values }, {}],
  passFilter: [{ values, filter: core.lowPass(0.1) }, {}],
  transferFilter: [{ values }, { numerator: [1], denominator: [1, 3] }],
  boxcar: [{ values }, { width: 5 }],
  movingAverage: [{ values }, { width: 5 }],
  movingMedian: [{ values }, { width: 5 }],
  exponentialSmoothing: [{ values }, { alpha: 0.2 }],
  despike: [{ values: values.with(9, 1e4) }, {}],
  derivative: [{ values }, {}],
  cumulativeSum: [{ values }, {}],
  cumulativeAverage: [{ values }, {}],
  unwind: [{ values: values.map((value) => (4 * value) % 360) }, {}],
  flagMask: [{ values, flags: other }, {}],
  windowMask: [{ values }, { range: [-Infinity, 120] }, { max: 120 }],
  vectorView: [{ x: time, y: values }, { yRange: [120, Infinity] }, { yMin: 120 }],
  binAverage: [{ values }, { width: 3 }],
  chop: [{ values }, {}],
  shift: [{ values }, { by: 2 }],
  addNoise: [{ values }, {}],
  convolve: [{ values, kernel: [1, 2] }, {}],
  deconvolve: [{ values, kernel: [1, 2] }, {}],
  autocorrelation: [{ values }, {}],
  crossCorrelation: [{ a: values, b: other }, {}],
  interpolate: [{ x: time, y: values, at: [3, 4] }, {}],
  phaseFold: [{ time, values }, { period: 7 }],
  synchronousBin: [{ x: other, y: values }, {}],
  effectiveBandwidth: [{ frequency: time, values }, { minFrequency: 9 }],
  activityLevel: [{ values }, { width: 9 }],
  lockIn: [{ values }, { frequency: 0.16 }],
};

function withData(data, change) {
  const entries = Object.entries(data).map(([name, value]) => [
    name,
    value instanceof Float64Array ? change(value) : value,
  ]);
  return Object.fromEntries(entries);
}

describe.each(Object.keys(CALLS))('%s', (name) => {
  const [data, options, inputs = options] = CALLS[name];
  const plugin = core[`${name}Plugin`];
  const call = (given) => core[name](...Object.values(given), options);

  test('is a listed plugin that fills a store with what the function gives', async () => {
    expect(builtInPlugins.filter((listed) => listed.name === name)).toEqual([plugin]);
    const store = createStore();
    const derived = store.derive('out', plugin, { ...data, ...inputs });
    await store.settled();
    expect(derived.error).toBeUndefined();
    const expected = call(data);
    const isBare = expected instanceof Float64Array || 'width' in expected;
    expect(isBare ? Object.values(derived.result)[0] : derived.result).toEqual(expected);
  });

  test('neither changes its input nor returns it', () => {
    const copies = withData(data, (array) => array.slice());
    const result = call(copies);
    for (const part of result instanceof Float64Array ? [result] : Object.values(result)) {
      if (part instanceof Float64Array) part.fill(-1);
    }
    expect(copies).toEqual(data);
  });

  test.each([
    ['no', (array) => array.slice(0, 0)],
    ['one row of', (array) => array.slice(0, 1)],
    ['only missing', (array) => array.map(() => NaN)],
  ])('given %s data, returns or says that it needs more', (_, change) => {
    let outcome = 'returned';
    try {
      call(withData(data, change));
    } catch (error) {
      outcome = error instanceof GraticuleError ? error.code : error;
    }
    expect(['returned', 'not-enough-data']).toContain(outcome);
  });
});

test('units pass from columns and scalars through plugins to their outputs', async () => {
  const store = createStore();
  store.addColumn('t', time, { unit: 's' });
  store.addColumn('v', values, { unit: 'V' });
  store.addScalar('rate', 2, { unit: 'kHz' });
  store.derive('trend', core.polynomial, { x: 't', y: 'v' });
  store.derive('slow', core.lowPass, { values: 'trend.residuals', cutoff: 0.2 });
  store.derive('slope', core.derivativePlugin, { values: 'slow', x: 't' });
  store.derive('psd', core.spectrumPlugin, { values: 'slope', sampleRate: 'rate' });
  store.derive('map', core.spectrogramPlugin, { values: 'v', windowSize: 8, output: 'asd' });
  store.derive('lomb', core.lombScarglePlugin, { time: 't', values: 'v' });
  await store.settled();

  const names = ['trend', 'slow', 'slope', 'psd', 'psd.frequency', 'map', 'lomb.frequency'];
  const units = ['V', 'V', 'V/s', '(V/s)²/kHz', 'kHz', 'V/√Hz', 'Hz'];
  expect(names.map((name) => store.get(name).unit)).toEqual(units);
  expect(store.derived('psd').result).toMatchObject({ unit: '(V/s)²/kHz', frequencyUnit: 'kHz' });
});

test("a given unit replaces the column's", async () => {
  const volts = new Column(values, { unit: 'V' });
  expect((await runPlugin(core.spectrumPlugin, { values: volts, unit: 'mV' })).unit).toBe('mV²/Hz');
});

test('times stay times', () => {
  const store = createStore();
  store.addColumn('when', time, { kind: 'time' });
  store.derive('view', core.vectorViewPlugin, { x: 'when', y: values });
  expect([store.column('view.x').kind, store.column('view.y').kind]).toEqual(['time', 'number']);
});
