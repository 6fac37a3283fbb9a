import { expect, test } from 'vitest';
import manifest from '../../../package.json';
import { compile, evaluate } from '../../index';
import fixture from './functions.fixture.json';

test.each(fixture.cases)(
  "$formula equals NumPy's or SciPy's, value by value",
  ({ formula, x, y }) => {
    const found = compile(formula).evaluateColumns({ x });
    const wrong = x.flatMap((at, row) => {
      const expected = Number(y[row] ?? NaN);
      // SciPy flushes some results below 1e-300 to zero.
      const isClose =
        Math.abs(found[row] - expected) <= Math.max(1e-10 * Math.abs(expected), 1e-305);
      const isRight = Number.isFinite(expected) ? isClose : Object.is(found[row], expected);
      return isRight ? [] : [{ at, expected, found: found[row] }];
    });
    expect(wrong).toEqual([]);
  },
);

test.each(Object.entries(fixture.constants))("%s has CODATA's value", (name, value) => {
  expect(evaluate(name) / value).toBeCloseTo(1, 14);
});

test.each([
  ['sind(180) + cosd(90)', 0],
  ['sind(30) + cosd(60) + tand(45)', 2],
  ['round(2.5) - round(-2.5) + round(0.49999999999999994)', 6],
  ['sinc(0) + tanc(0)', 2],
  ['sinc(2)', Math.sin(2) / 2],
  ['tanc(2)', Math.tan(2) / 2],
  ['gauss(3, 3)', Math.exp(-2)],
  ['slit(1, 2) + 2 * slit(-1.1, 2)', 1],
  ['theta(0) + 2 * step(0)', 1],
  ['step(0 / 0)', NaN],
  ['min(1.5, 2) + max(1.5, 1)', 3],
  ['sqr(3) + pow(2, 3) + ln(e)', 18],
  [
    'sqrt2 + log2e + log10e + ln2 + ln10',
    Math.SQRT2 + Math.LOG2E + Math.LOG10E + Math.LN2 + Math.LN10,
  ],
  ['jn(1.5, 1)', NaN],
  [
    'num2str(1234567) + " " + floattostr(0.0001234567) + " " + num2str(100)',
    '1.23457e+06 0.000123457 100',
  ],
  ['num2str(1e-5) + " " + num2str(999999.7) + " " + num2str(-1 / 0)', '1e-05 1e+06 -inf'],
  ['inttostr(-2.9) + " " + inttostr(1e21)', '-2 1000000000000000000000'],
  ['booltostr(1 < 2) + bool2str(false)', 'truefalse'],
  ['strdate("%d.%m.%Y %H:%M:%S %%", 86400000 + 3723000)', '02.01.1970 01:02:03 %'],
  ['setdefault(a, 2); setdefault("a", 3); a', 2],
  ['version', manifest.version],
])('%s is %j', (formula, value) => {
  expect(evaluate(formula)).toBe(value);
});

test('strdate gives the present day by default', () => {
  expect(Date.now() - Date.parse(evaluate('strdate()'))).toBeLessThan(2 * 86_400_000);
});

test('takes the command line and the path separator from the host', () => {
  const host = { args: ['--in', 'runs/7.csv'], pathSeparator: '\\' };
  expect(evaluate('tosystempathseparator(cmdparam("--in"))', {}, host)).toBe('runs\\7.csv');
  expect(evaluate('argv(0) + argv("--out", "?") + argv(5)', {}, host)).toBe('--in?');
});

test('rand repeats from a seed, differs between seeds, and is uniform', () => {
  const draw = (seed) =>
    compile('srand(seed); rand()').evaluateColumns({ seed, rows: new Float64Array(20_000) });
  const numbers = draw(1);
  expect(draw(1)).toEqual(numbers);
  expect(draw(1.5)[0]).not.toBe(numbers[0]);
  expect(evaluate('srand(1); rand()')).toBe(numbers[0]);
  expect(evaluate('rand()')).not.toBe(evaluate('rand()'));

  // Kolmogorov's statistic is below 1.95/√n with probability 0.999.
  const distance = numbers
    .toSorted()
    .reduce((most, value, i) => Math.max(most, Math.abs(value - i / 20_000)), 0);
  expect(distance).toBeLessThan(1.95 / Math.sqrt(20_000));
});
