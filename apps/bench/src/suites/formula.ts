import { compile } from '@graticule/core';
import { compile as compileWithMathjs } from 'mathjs';
import { compare, installed } from '../report';
import { makeNoise } from '../signal';
import { sum, time } from '../timing';

const TEXT = '3*x^2 + 2*x*y - sqrt(abs(y)) / (1 + x*x)';
const ROWS = 2_000_000;

function withMathjs(x: Float64Array, y: Float64Array): Float64Array {
  const compiled = compileWithMathjs(TEXT);
  const scope = new Map<string, number>();
  const result = new Float64Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    result[row] = compiled.evaluate(scope.set('x', x[row]).set('y', y[row])) as number;
  }
  return result;
}

function withLoop(xs: Float64Array, ys: Float64Array): Float64Array {
  const result = new Float64Array(ROWS);
  for (let row = 0; row < ROWS; row++) {
    const x = xs[row];
    const y = ys[row];
    result[row] = 3 * x * x + 2 * x * y - Math.sqrt(Math.abs(y)) / (1 + x * x);
  }
  return result;
}

export async function formula(): Promise<void> {
  const [x, y] = [makeNoise(ROWS, 4), makeNoise(ROWS, 5)];
  const work = 'Formula over 2 million rows';
  const ours = await time(() => sum(compile(TEXT).evaluateColumns({ x, y })));
  compare(
    work,
    { ...(await time(() => sum(withMathjs(x, y)))), name: installed('mathjs', 'mathjs') },
    ours,
    20,
  );
  compare(work, { ...(await time(() => sum(withLoop(x, y)))), name: 'a plain loop' }, ours);
}
