import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkFormula, compile, evaluate, GraticuleError } from '../index';
import { PROPERTY } from '../testing/expect';
import { ELEMENTARY } from './library/elementary';
import { SPECIAL } from './library/special';
import { TRIGONOMETRY } from './library/trigonometry';

const NUMERIC = Object.entries({ ...ELEMENTARY, ...TRIGONOMETRY, ...SPECIAL });
const OPERATORS = '+ - * / % ^ & | < <= > >= == != and or xor nor nand'.split(' ');

function formulas(operators, functions, leaves) {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...leaves),
      fc
        .tuple(tie('node'), fc.constantFrom(...operators), tie('node'))
        .map((parts) => `(${parts.join(' ')})`),
      fc
        .tuple(tie('node'), fc.constantFrom(...operators), tie('node'))
        .map((parts) => parts.join(' ')),
      fc
        .tuple(fc.constantFrom(...functions), tie('node'), tie('node'), tie('node'))
        .map(([[name, arity], ...operands]) => `${name}(${operands.slice(0, arity).join()})`),
    ),
  }));
  return fc.tuple(node, node, node).map(([a, b, result]) => `a = ${a}; b = ${b}; ${result}`);
}

/** Richardson's extrapolation of two central differences, with a measure of its own error. */
function difference(f, x) {
  const [coarse, fine] = [1e-4, 5e-5].map((h) => (f(x + h) - f(x - h)) / (2 * h));
  return {
    slope: (4 * fine - coarse) / 3,
    doubt: Math.abs(fine - coarse) + 1e-11 * Math.abs(f(x)),
  };
}

test('a random formula gives the same over columns as row by row', () => {
  const functions = NUMERIC.filter(([name]) => !/^[jy]n$/.test(name)).map(([name, { slopes }]) => [
    name,
    slopes.length,
  ]);
  const prefixes = Array(8)
    .fill([
      ['if', 3],
      ['-', 1],
      ['+', 1],
      ['not ', 1],
    ])
    .flat();
  const leaves = ['x', 'y', 'x', 'y', 'a', 'b', 'k', '2', '0', '0.5', 'true', 'pi', '[y[x]]'];
  const odd = [0, -0, 1, -1, 2, 0.5, -2.5, 1e300, NaN, Infinity];
  const x = Float64Array.from({ length: 530 }, (_, row) => odd[row % 10]);
  const y = x.map((_, row) => odd[Math.floor(row / 10) % 10]);

  fc.assert(
    fc.property(formulas(OPERATORS, [...functions, ...prefixes], leaves), (text) => {
      const formula = compile(text);
      const fixed = { k: 3, a: -1, b: 7 };
      const byRow = x.map((_, row) =>
        Number(formula.evaluate({ ...fixed, x: x[row], y: y[row], 'y[]': y })),
      );
      expect(formula.evaluateColumns({ ...fixed, x, y })).toEqual(byRow);
    }),
    { ...PROPERTY, numRuns: 400 },
  );
});

const slopesToCheck = NUMERIC.flatMap(([name, { slopes }]) => {
  const calls = slopes.length === 1 ? [`${name}(x)`] : [`${name}(x, 2)`, `${name}(2, x)`];
  return calls.filter((_, index) => slopes[index] !== null);
});

test.each(slopesToCheck)('the derivative of %s matches differences', (text) => {
  const formula = compile(text);
  const f = (x) => formula.evaluate({ x });
  const points = [-0.37, 0.61, 1.73, 2.91].filter((x) => Number.isFinite(f(x)));
  expect(points.length).toBeGreaterThan(1);
  for (const x of points) {
    const { slope } = difference(f, x);
    expect(Math.abs(formula.derivative('x').evaluate({ x }) - slope)).toBeLessThan(
      1e-8 * (1 + Math.abs(slope)),
    );
  }
});

test('the derivative of a random formula matches differences, and so does its text', () => {
  const smooth = ['sin', 'atan', 'tanh', 'erf', 'sigmoid', 'sqr', '-'].map((name) => [name, 1]);
  let compared = 0;
  fc.assert(
    fc.property(formulas([...'+-*/^'], smooth, ['x', 'x', 'a', 'b', '2', '0.7']), (text) => {
      const formula = compile(text);
      const at = (x) => ({ x, a: 1.3, b: 0.4 });
      const { slope, doubt } = difference((x) => formula.evaluate(at(x)), 0.83);
      const exact = formula.derivative('x').evaluate(at(0.83));
      expect(evaluate(formula.derivative('x').text, at(0.83))).toBe(exact);
      // At a pole of a part, as in atan(1/0), the rule gives 0 × ∞.
      if (!(doubt < 1e-4) || !Number.isFinite(exact)) return;
      compared++;
      expect(Math.abs(exact - slope)).toBeLessThan(1e-7 * (1 + Math.abs(slope)) + doubt);
    }),
    { ...PROPERTY, numRuns: 1000 },
  );
  expect(compared).toBeGreaterThan(800);
});

test('random text either has a value or throws a GraticuleError with a position', () => {
  const pieces = [
    ...'()[],;="\'.!1x ',
    ...OPERATORS,
    'sin',
    'if(',
    'setdefault(',
    'strdate(',
    'constructor',
    '1e',
    '😀',
  ];
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(fc.constantFrom(...pieces)).map((parts) => parts.join('')),
  );
  fc.assert(
    fc.property(text, (formula) => {
      let outcome;
      try {
        outcome = typeof evaluate(formula, { x: 1 });
      } catch (error) {
        outcome =
          error instanceof GraticuleError && error.position <= formula.length ? 'refused' : error;
      }
      expect(['number', 'boolean', 'string', 'refused']).toContain(outcome);
      expect(checkFormula(formula).valid || outcome === 'refused').toBe(true);
    }),
    { ...PROPERTY, numRuns: 10_000 },
  );
});
