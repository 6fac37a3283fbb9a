import { expect, test } from 'vitest';
import { coherence, Column, crossSpectrum } from '../../index';
import { expectClose, expectThrows } from '../../testing/expect';
import fixture from './segments.fixture.json';

const { a, b } = fixture;

test.each(fixture.cross)("equals SciPy's csd and coherence with $options", (expected) => {
  const result = crossSpectrum(a, b, expected.options);
  for (const part of ['frequency', 'real', 'imaginary', 'magnitude']) {
    expectClose(result[part], expected[part], 1e-12);
  }
  // At the two real bins, a phase of π may have either sign.
  expectClose(result.phase.slice(1, -1), expected.phase.slice(1, -1), 1e-12);
  const segments = Object.entries(expected.options).filter(([name]) => name !== 'output');
  expectClose(coherence(a, b, Object.fromEntries(segments)).values, expected.coherence, 1e-12);
});

test('has the product of the two units', () => {
  expect(crossSpectrum(new Column(a, { unit: 'V' }), b, { unitB: 'A' }).unit).toBe('V·A/Hz');
});

test('coherence averages by default, and refuses a single segment', () => {
  expect(coherence(a, b)).toEqual(coherence(a, b, { segmentLength: 16 }));
  expectThrows(() => coherence(a, b, { segmentLength: 200 }), 'not-enough-data', /one segment/);
});

test('needs signals of one length', () => {
  expectThrows(() => crossSpectrum(a, [1, 2]), 'length-mismatch', /a has 200 values and b has 2/);
});
