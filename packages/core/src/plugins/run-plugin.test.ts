import { expect, test } from 'vitest';
import { Column, definePlugin, fitPlugin, polynomial, runPlugin } from '../index';
import { expectRejects, expectThrows } from '../testing/expect';

const echo = definePlugin({
  name: 'echo',
  inputs: {
    a: { kind: 'vector' },
    b: { kind: 'vector', optional: true, acceptsNumber: true },
    kernel: { kind: 'vector', optional: true, paired: false },
    gain: { kind: 'scalar', default: 2, min: 0 },
    mode: { kind: 'choice', choices: ['fast', 'exact'], default: 'fast' },
  },
  outputs: { a: { kind: 'vector' } },
  compute: (inputs) => inputs,
});

test('fills in defaults, and hands over paired Float64Arrays', async () => {
  const result = await runPlugin(echo, {
    a: new Column([1, 2, 3]),
    b: new Column([4, 5]),
    kernel: [7],
  });
  expect(result).toEqual({
    a: Float64Array.of(1, 2),
    b: Float64Array.of(4, 5),
    kernel: Float64Array.of(7),
    gain: 2,
    mode: 'fast',
  });
});

test('stretches on request, and spreads a number over the rows', async () => {
  expect((await runPlugin(echo, { a: [0, 4], b: [1, 2, 3], align: 'stretch' })).a).toEqual(
    Float64Array.of(0, 2, 4),
  );
  expect((await runPlugin(echo, { a: [0, 4], b: 9 })).b).toEqual(Float64Array.of(9, 9));
});

test('adds what present gives', async () => {
  const { predict } = await runPlugin(fitPlugin, {
    x: [0, 1, 2],
    y: [1, 3, 5],
    model: polynomial(1),
  });
  expect(predict(10)).toBeCloseTo(21, 12);
});

test.each([
  [{}, /echo: the input a is missing/],
  [{ a: [1], gain: -1 }, /gain is -1, but must be at least 0/],
  [{ a: [1], gain: '2' }, /gain is "2", but must be a number/],
  [{ a: [1], mode: 'exakt' }, /Did you mean "exact"/],
  [{ a: [1], gian: 1 }, /Did you mean "gain"/],
])('refuses %j', async (inputs, message) => {
  await expectRejects(runPlugin(echo, inputs), 'invalid-option', message);
});

test("turns a plugin's own exception into a GraticuleError that names it", async () => {
  const broken = definePlugin({ ...echo, name: 'broken', compute: () => JSON.parse('{') });
  await expectRejects(runPlugin(broken, { a: [1] }), 'plugin-failed', /^broken: .*JSON/);
});

test('refuses a wrong declaration when it is made', () => {
  const declare = () => definePlugin({ ...echo, inputs: { a: { kind: 'vektor' } } });
  expectThrows(declare, 'invalid-option', /inputs\.a\.kind.*Did you mean "vector"/);
});
