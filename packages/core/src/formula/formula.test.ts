import { describe, expect, test, vi } from 'vitest';
import { checkFormula, Column, compile, createScope, createStore, evaluate } from '../index';
import { expectThrows } from '../testing/expect';

test.each([
  ['.5 + 5. + 1e-3 * 1E3', 6.5],
  ['1 + 2 * 3 - 8 / 4 / 2', 6],
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1 * 4', 2],
  ['+3 - -2', 5],
  ['7 mod 4 + -7 % 4 + 5.5 MOD 2', 1.5],
  ['1^(0/0)', 1],
  ['true + TRUE * 3', 4],
  ['1 < 2 == true', true],
  ['1e-20 == 2e-20', false],
  ['1 != 1 or 2 >= 2 and 3 <= 2', false],
  ['true xor true || !false && not 0', true],
  ['(false nor false) + 2 * (true nand true)', 1],
  ['if(0 / 0, 1, 2)', 2],
  ['6 & 3 | 8', 10],
  ['(2^40 + 5) & (2^40 + 3)', 2 ** 40 + 1],
  ['-1 & 255', 255],
  ['5 & 4 == 4', true],
  [`'it''s' + " ""so"""`, `it's "so"`],
  ['"abc" < "abd" and "a" != "A"', true],
  ['a = 2; b = c = a + 1;; a * b * c;', 18],
  ['SIN(0) + Sqrt(4)', 2],
  ['λ = 3; [=λ + 1] * 2', 8],
])('%s is %j', (formula, value) => {
  expect(evaluate(formula)).toBe(value);
});

test('evaluates only the branch or the operand that decides', () => {
  const f = vi.fn(() => 1);
  expect(evaluate('if(true, 5, f()) + (false and f()) + (true or f())', { f })).toBe(6);
  expect(f).not.toHaveBeenCalled();
});

test("takes the caller's values, getters, functions and arrays, and changes none", () => {
  const variables = {
    a: 1,
    c: 2,
    gone: null,
    now: () => 10,
    Twice: (x) => 2 * x,
    'raw v': new Column([7, 8]),
  };
  expect(evaluate('a = a + c; twice(a) + now + [raw v[1.9]]', variables)).toBe(24);
  expect([variables.a, evaluate('gone', variables), evaluate('[raw v[2]]', variables)]).toEqual([
    1,
    NaN,
    NaN,
  ]);
  expect(compile('sin(1)', { functions: { sin: () => 'mine' } }).evaluate()).toBe('mine');
  expect(evaluate('["x[0]"]', { 'x[0]': 4 })).toBe(4);
});

test('lists the names that it needs, in order', () => {
  const formula = compile('k = b * pi; setdefault(g, 1) * g * k + a * [col[i]] + b + c');
  expect([formula.names, formula.constants]).toEqual([
    ['b', 'a', 'col', 'i'],
    ['pi', 'c'],
  ]);
});

test('a scope keeps assignments, unless the formula fails, and can be listed and cleared', () => {
  const scope = createScope({ n: 0 });
  const next = scope.compile('n = n + 1');
  next.evaluate();
  next.evaluate();
  scope.evaluate('__proto__ = "ok"');
  expectThrows(() => scope.evaluate('n = 99; nope'), 'unknown-name', /nope/);
  expect(scope.entries()).toEqual([
    ['n', 2],
    ['__proto__', 'ok'],
  ]);
  scope.set('half', (x) => x / 2);
  expect(scope.evaluate('half(n)')).toBe(1);
  scope.clear();
  expectThrows(() => scope.evaluate('n'), 'unknown-name', /no variable "n"/);
});

describe('errors', () => {
  test.each([
    ['2x', 1, /expected an operator, but found "x"\. To multiply, write \*/],
    ['a b', 2, /found "b"/],
    ['5!', 1, /found "!"/],
    ['1 +', 3, /expected a value, but found the end/],
    ['(1 + 2', 6, /"\)"/],
    ['1 + 2 = 3', 6, /To compare, write ==/],
    ['1 + $', 4, /"\$" has no meaning/],
    ['1 + "abc', 4, /no closing "/],
    ['[abc', 4, /expected "\]"/],
    [' ; ', 0, /is empty/],
    ['1 + sni(2)', 4, /no function "sni"\. Did you mean "sin"/],
    ['2 * atan2(1)', 4, /atan2 takes 2 arguments, but has 1/],
    ['1 + Gain', 4, /character 5: there is no variable "Gain"\. Did you mean "gain"/],
    ['constructor', 0, /no variable "constructor"/],
    ['__proto__', 0, /no variable "__proto__"/],
    ['toString()', 0, /no function "toString"/],
    ['1 + ("a" * 2)', 9, /"\*": expected a number, but got "a"/],
    ['"a" == 1', 4, /expected a string/],
    ['1 + jn(1e9, 1)', 4, /jn: the order is 1000000000/],
  ])('%j is refused at %i', (formula, position, message) => {
    const error = { name: 'GraticuleError', position, message: expect.stringMatching(message) };
    expect(() => evaluate(formula, { gain: 1 })).toThrow(expect.objectContaining(error));
  });

  test.each([
    ['brackets', '('.repeat(40_000) + '1' + ')'.repeat(40_000)],
    ['signs', '-'.repeat(90_000) + '1'],
    ['powers', '2^'.repeat(40_000) + '1'],
    ['terms', '1+'.repeat(40_000) + '1'],
    ['calls', 'abs('.repeat(10_000) + '1' + ')'.repeat(10_000)],
    ['characters', '1;'.repeat(1e6)],
    ['doublings of a string', 's = "ab"' + '; s = s + s'.repeat(100)],
  ])('too many %s are refused', (_, formula) => {
    expectThrows(() => evaluate(formula), 'limit-exceeded', /at most|more than/);
  });

  test('a formula just within the limit runs, over columns too', () => {
    const formula = compile('abs('.repeat(498) + 'x' + ')'.repeat(498));
    expect([formula.evaluate({ x: -2 }), ...formula.evaluateColumns({ x: [-3] })]).toEqual([2, 3]);
  });

  test('checkFormula gives the position without throwing', () => {
    const store = createStore();
    store.addColumn('volts');
    expect(checkFormula('a + [b]')).toEqual({ valid: true });
    expect(checkFormula('x * [volts] / [volts.max]', { store })).toEqual({ valid: true });
    expect(checkFormula('1 + * 2')).toMatchObject({ valid: false, position: 4 });
    expect(checkFormula('a + b', { names: ['a'] })).toMatchObject({ valid: false, position: 4 });
    expect(checkFormula('2 * [vlots]', { store }).error.message).toMatch(
      /character 5.*Did you mean "volts"/,
    );
    expect(checkFormula('2 * volts', { store }).error.message).toMatch(/Did you mean "\[volts\]"/);
  });
});

describe('over columns', () => {
  const over = (formula, variables) => [...compile(formula).evaluateColumns(variables)];

  test('mixes arrays, columns, numbers and samples', () => {
    const variables = {
      x: [1, 2, null],
      y: new Column([10, 20, 30]),
      k: () => 2,
      table: [5, 6, 7, 8],
    };
    expect(over('x^2 + y * k', variables)).toEqual([21, 44, NaN]);
    expect(over('[table[x]] + [table[0]]', variables)).toEqual([11, 12, NaN]);
    expect(over('x > 1', variables)).toEqual([0, 1, 0]);
    expect(over('pi', variables)).toEqual([Math.PI, Math.PI, Math.PI]);
  });

  test("calls the caller's function only in the rows that reach it", () => {
    const f = vi.fn((x) => -x);
    expect([
      ...compile('if(x > 1, f(x), x)', { functions: { f } }).evaluateColumns({ x: [1, 2] }),
    ]).toEqual([1, -2]);
    expect(f.mock.calls).toEqual([[2]]);
    expect(over('if(x < 9, x, "a" * 2)', { x: [1, 2] })).toEqual([1, 2]);
    expect(over('inttostr(x) == "2"', { x: [1, 2] })).toEqual([0, 1]);
  });

  test('refuses unequal lengths, unknown names and strings', () => {
    expectThrows(
      () => over('x + y', { x: [1], y: [1, 2] }),
      'length-mismatch',
      /x has 1 value and y has 2/,
    );
    expectThrows(() => over('x + yy', { x: [], y: [] }), 'unknown-name', /Did you mean "y"/);
    expectThrows(() => over('num2str(x)', { x: [1] }), 'invalid-formula', /gives a string/);
  });
});

describe('derivatives', () => {
  test.each([
    ['a * x^2 + 3', 'x', 'a * (2 * x)'],
    ['a * exp(-x / tau)', 'a', 'exp(-x / tau)'],
    ['y', 'x', '0'],
    ['u = x^2; u * u', 'x', 'd_u = 2 * x; u = x^2; d_u * u + u * d_u'],
  ])('%s by %s is %s', (formula, name, text) => {
    expect(compile(formula).derivative(name).text).toBe(text);
  });

  test('are finite at 0 where the function is smooth', () => {
    expect(compile('x^b').derivative('b').evaluate({ x: 0, b: 2 })).toBe(0);
    expect(compile('sinc(x) + j1(x) + x^3').derivative('x').evaluate({ x: 0 })).toBe(0.5);
  });

  test('are not misled by a variable that hides a constant', () => {
    expect(compile('sind(x)').derivative('x').evaluate({ x: 0, pi: 3 })).toBe(Math.PI / 180);
  });

  test('say which function has none', () => {
    const formula = compile('a + f(x)', { functions: { f: Math.sin } });
    expect(formula.derivative('a').text).toBe('1');
    expectThrows(
      () => formula.derivative('x'),
      'no-derivative',
      /character 5: f has no known derivative/,
    );
  });
});
