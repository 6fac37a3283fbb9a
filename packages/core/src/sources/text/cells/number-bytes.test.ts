import fc from 'fast-check';
import { expect, test } from 'vitest';
import { PROPERTY } from '../../../testing/expect';
import { encode } from '../../../testing/streams';
import { readNumber } from './number-bytes';

function read(text) {
  const target = new Float64Array(1);
  const end = readNumber(encode(`${text}\n`), 0, 0x2e, target, 0);
  return end === text.length ? target[0] : undefined;
}

const MANY = { ...PROPERTY, numRuns: 30_000 };

test('any double comes back from its text, in any notation', () => {
  const double = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(double, fc.integer({ min: 0, max: 30 }), (value, digits) => {
      const texts = [String(value), value.toExponential(digits), value.toPrecision(digits + 1)];
      return texts.every((text) => Object.is(read(text), Number(text)));
    }),
    MANY,
  );
});

test("any digits round as the engine's own parser rounds them", () => {
  const digits = fc.bigInt({ min: 0n, max: 10n ** 27n }).map(String);
  fc.assert(
    fc.property(
      digits,
      fc.nat(27),
      fc.nat(27),
      fc.integer({ min: -340, max: 310 }),
      (all, cut, point, exponent) => {
        const kept = all.slice(0, cut + 1);
        const text = `${kept.slice(0, point)}.${kept.slice(point)}`;
        return (
          read(text) === Number(text) &&
          read(`${text}e${exponent}`) === Number(`${text}e${exponent}`)
        );
      },
    ),
    MANY,
  );
});

test('a number halfway between two doubles rounds to the even one, and its neighbours away', () => {
  fc.assert(
    fc.property(
      fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n - 1n }),
      fc.nat(9),
      fc.constantFrom(-1n, 0n, 1n),
      (mantissa, places, nudge) => {
        const text = `${(2n * mantissa + 1n) * 5n ** BigInt(places) + nudge}e-${places}`;
        return read(text) === Number(text);
      },
    ),
    MANY,
  );
});

test.each([
  ['9007199254740993', 2 ** 53],
  ['2.2250738585072011e-308', 2 ** -1022 - 2 ** -1074],
  ['4.9e-324', Number.MIN_VALUE],
  ['1.7976931348623157e308', Number.MAX_VALUE],
  ['1e999999999999', Infinity],
  ['-0', -0],
  ['+.5', 0.5],
  ['5.', 5],
  ['1D+03', 1000],
])('reads %s', (text, value) => {
  expect(read(text)).toBe(value);
});

test.each(['', '-', '.', 'e5', '1e', '1e+', '1.2.3', '0x10'])(
  'does not take %j for a number',
  (text) => {
    expect(read(text)).toBeUndefined();
  },
);
