import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPERTY } from '../../../core/src/testing/expect';
import { showable, withMargin } from './range';
import { makeScale } from './scale';
import { chooseTicks } from './ticks';

const spell = (label) => label?.map(({ text, rise }) => (rise ? `^${text}` : text)).join('');
const room = { spacing: 56, sizeOf: (label) => 7 * spell(label).length + 13 };

function ticksOf(range, kind = 'linear', length = 400, mayOffset = true) {
  const scale = makeScale({ kind }, showable(range, kind), [0, length]);
  const ticks = chooseTicks(scale, room, { offset: mayOffset });
  return {
    scale,
    ticks,
    labels: ticks.major.map(({ label }) => spell(label)),
    shared: spell(ticks.shared),
  };
}

test.each([
  [[0, 1], 'linear', '0.0 0.2 0.4 0.6 0.8 1.0', undefined],
  [[-12, 12], 'linear', '−10 −5 0 5 10', undefined],
  [[0, 2e-20], 'linear', '0.0 0.5 1.0 1.5 2.0', '×10^−20'],
  [[1e9, 1e9 + 1.01e-3], 'linear', '0.0000 0.0002 0.0004 0.0006 0.0008 0.0010', '+1×10^9'],
  [[-1e308, 1e308], 'linear', '−1.0 −0.5 0.0 0.5 1.0', '×10^308'],
  [[0.1, 100], 'log', '0.1 1 10 100', undefined],
  [[1, 20], 'log', '1 2 5 10 20', undefined],
  [[42, 43], 'log', '42.0 42.2 42.4 42.6 42.8 43.0', undefined],
  [[1e-12, 1e-3], 'log', '10^−12 10^−10 10^−8 10^−6 10^−4', undefined],
])('labels %j on a %s axis', (range, kind, labels, shared) => {
  const found = ticksOf(range, kind);
  expect([found.labels.join(' '), found.shared]).toEqual([labels, shared]);
});

test('writes labels in full when the offset is turned off', () => {
  expect(ticksOf([1e8, 1e8 + 1], 'linear', 400, false).labels.at(-1)).toBe('1.000000010');
});

test.each([[[42, 43]], [[1e-12, 1e-3]]])(
  'has two labels for a log axis over %j in 120 px',
  (range) => {
    expect(ticksOf(range, 'log', 120).labels.length).toBeGreaterThanOrEqual(2);
  },
);

test('any range gives ticks that are in view, apart and differently labelled', () => {
  const end = fc.double({ noNaN: true, noDefaultInfinity: true });
  const narrow = fc
    .tuple(end, fc.integer({ min: 0, max: 17 }))
    .map(([a, digits]) => [a, a * (1 - 10 ** -digits)]);
  const range = fc.oneof(fc.tuple(end, end), narrow);
  fc.assert(
    fc.property(
      range,
      fc.constantFrom('linear', 'log', 'symlog', 'time'),
      fc.integer({ min: 1, max: 2000 }),
      (ends, kind, length) => {
        const { scale, ticks, labels } = ticksOf(withMargin(ends, { kind }, 0.05), kind, length);
        const pixels = ticks.major.map(({ value }) => scale.toPixel(value));
        expect(labels.length).toBeGreaterThanOrEqual(length >= 400 ? 2 : 1);
        expect(new Set(labels).size).toBe(labels.length);
        expect(labels.join()).not.toMatch(/NaN|Infinity|undefined|\de/);
        expect(pixels.filter((pixel) => !(pixel >= -0.01 && pixel <= length + 0.01))).toEqual([]);
        expect(pixels.filter((pixel, i) => pixel - pixels[i - 1] < 20)).toEqual([]);
      },
    ),
    { ...PROPERTY, numRuns: 3000 },
  );
});

test('labels a symlog axis with 0 and the decades on both sides', () => {
  expect(ticksOf([-100, 1000], 'symlog', 600).labels.join(' ')).toBe('−100 −10 −1 0 1 10 100 1000');
});

function timeTicksOf(from, to, timeZone, length = 900) {
  const scale = makeScale(
    { kind: 'time', timeZone },
    [Date.parse(from), Date.parse(to)],
    [0, length],
  );
  const { major, shared } = chooseTicks(scale, room, {});
  const times = major.map(({ value }) => new Date(value).toISOString());
  return { times, labels: major.map(({ label }) => spell(label)), shared: spell(shared) };
}

test('puts timestamps one second apart on their seconds', () => {
  const { labels, shared } = timeTicksOf(
    '2024-05-01T12:00:58Z',
    '2024-05-01T12:01:01Z',
    'UTC',
    240,
  );
  expect([labels, shared]).toEqual([
    ['12:00:58', '12:00:59', '12:01:00', '12:01:01'],
    '2024-05-01 UTC',
  ]);
});

test("keeps to Berlin's round hours on the day that loses one", () => {
  const { times, labels } = timeTicksOf(
    '2024-03-30T22:00Z',
    '2024-03-31T22:00Z',
    'Europe/Berlin',
    400,
  );
  expect(labels).toEqual(['31 Mar', '06:00', '12:00', '18:00', '1 Apr']);
  expect(times.map((time) => time.slice(11, 16))).toEqual([
    '23:00',
    '04:00',
    '10:00',
    '16:00',
    '22:00',
  ]);
});

test('tells apart the hour that Berlin has twice', () => {
  const { labels } = timeTicksOf('2024-10-26T23:00Z', '2024-10-27T02:00Z', 'Europe/Berlin', 330);
  expect(labels).toEqual(['01:00 +02:00', '02:00 +02:00', '02:00 +01:00', '03:00 +01:00']);
});

test.each([
  ['2024-01-01T00:00+05:45', '2024-01-01T03:00+05:45', 'Asia/Kathmandu', '1 Jan|01:00|02:00|03:00'],
  ['2024-02-27T00:00Z', '2024-03-02T00:00Z', 'UTC', '27 Feb|28 Feb|29 Feb|1 Mar|2 Mar'],
  ['2023-11-15T00:00Z', '2024-02-15T00:00Z', 'America/New_York', 'Dec 2023|Jan 2024|Feb 2024'],
  ['1958-03-01T00:00Z', '2024-01-01T00:00Z', 'UTC', '1960|1980|2000|2020'],
])('labels %s to %s in %s', (from, to, zone, expected) => {
  expect(timeTicksOf(from, to, zone, 280).labels.join('|')).toBe(expected);
});

test('names both years where the days run over New Year', () => {
  const { shared } = ticksOf([Date.UTC(2023, 11, 30), Date.UTC(2024, 0, 5)], 'time');
  expect(shared).toBe('2023–2024');
});
