import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { hasSharedData, SHARED_DATA } from '../../../../scripts/testing/shared-data';
import { fit, proportional } from '../index';
import { readNist } from '../testing/nist';

const formulas = hasSharedData
  ? JSON.parse(readFileSync(`${SHARED_DATA}/nist/nonlinear/formulas.json`, 'utf8'))
  : { 'every set': '' };

/** The fewest correct digits among the values. */
function digits(found, certified) {
  return Math.min(...certified.map((value, i) => -Math.log10(Math.abs(found[i] / value - 1))));
}

function predictorsOf([, ...columns]) {
  return columns.length === 1
    ? columns[0]
    : Object.fromEntries(columns.map((column, i) => [`x${i + 1}`, column]));
}

describe.skipIf(!hasSharedData)("NIST's certified values", () => {
  const runs = Object.keys(formulas).flatMap((name) => [
    [name, 1],
    [name, 2],
  ]);
  test.each(runs)('%s from start %i: 6 digits, and errors to 4', (name, start) => {
    const { header, columns } = readNist(`nonlinear/${name}`);
    const lines = header
      .filter((line) => /^\s*b\d+\s*=/.test(line))
      .map((line) => line.trim().split(/[\s=]+/));
    const result = fit({
      x: predictorsOf(columns),
      y: name === 'Nelson' ? columns[0].map(Math.log) : columns[0],
      model: formulas[name],
      initial: Object.fromEntries(lines.map((line) => [line[0], Number(line[start])])),
    });

    const inOrder = (record) => lines.map(([parameter]) => record[parameter]);
    expect(result).toMatchObject({ converged: true, warnings: [] });
    expect(
      digits(
        inOrder(result.parameters),
        lines.map((line) => Number(line[3])),
      ),
    ).toBeGreaterThan(6);
    // Lanczos1's residuals are of the size of a double's rounding, and so are its errors.
    if (name !== 'Lanczos1')
      expect(
        digits(
          inOrder(result.errors),
          lines.map((line) => Number(line[4])),
        ),
      ).toBeGreaterThan(4);
  });

  test.each([
    ['NoInt1', proportional()],
    ['NoInt2', proportional()],
    ['Longley', 'b0 + b1*x1 + b2*x2 + b3*x3 + b4*x4 + b5*x5 + b6*x6'],
    ['Filip', Array.from({ length: 11 }, (_, k) => `b${k}*x^${k}`).join(' + ')],
    ['Wampler5', 'b0 + b1*x + b2*x^2 + b3*x^3 + b4*x^4 + b5*x^5'],
  ])('%s, which is linear: 10 digits', (name, model) => {
    const { header, columns } = readNist(`linear/${name}`);
    const lines = header
      .filter((line) => /^\s*B\d+\s/.test(line))
      .map((line) => line.trim().split(/\s+/).map(Number));
    const { parameters, errors, iterations } = fit({
      x: predictorsOf(columns),
      y: columns[0],
      model,
    });
    expect(
      digits(
        Object.values(parameters),
        lines.map((line) => line[1]),
      ),
    ).toBeGreaterThan(10);
    expect(
      digits(
        Object.values(errors),
        lines.map((line) => line[2]),
      ),
    ).toBeGreaterThan(10);
    expect(iterations).toBe(0);
  });
});
