import { readdirSync, readFileSync } from 'node:fs';
import { fit, mean, polynomial, proportional, stdDev } from 'graticule/core';
import { describe, expect, test } from 'vitest';
import { readNist } from '../../../packages/core/src/testing/nist';
import { hasSharedData, SHARED_DATA } from '../../../scripts/testing/shared-data';
import { digitsOfEach } from './agreement';
import { documentedRows, SLACK_IN_DIGITS } from './documented';

const LINEAR_MODELS = {
  NoInt1: proportional(),
  NoInt2: proportional(),
  Longley: 'b0 + b1*x1 + b2*x2 + b3*x3 + b4*x4 + b5*x5 + b6*x6',
};

function predictorsOf([, ...columns]) {
  if (columns.length === 1) return columns[0];
  return Object.fromEntries(columns.map((column, i) => [`x${i + 1}`, column]));
}

/** The header's line for each parameter: its name, any starts, its value and its error. */
function parameterLines(header) {
  const lines = header.filter((line) => /^\s*(b\d+\s*=|B\d+\s)/.test(line));
  return lines.map((line) => line.trim().split(/[\s=]+/));
}

function digitsOfFit(result, lines, names) {
  const certified = (fromEnd) => lines.map((line) => Number(line.at(fromEnd)));
  const inOrder = (record) => names.map((name) => record[name]);
  return [
    digitsOfEach(inOrder(result.parameters), certified(-2)),
    digitsOfEach(inOrder(result.errors), certified(-1)),
  ];
}

function measureNonlinear(name) {
  const formulas = JSON.parse(readFileSync(`${SHARED_DATA}/nist/nonlinear/formulas.json`, 'utf8'));
  const { header, columns } = readNist(`nonlinear/${name}`);
  const lines = parameterLines(header);
  const names = lines.map(([parameter]) => parameter);
  const [first, second] = [1, 2].map((start) => {
    const result = fit({
      x: predictorsOf(columns),
      y: name === 'Nelson' ? columns[0].map(Math.log) : columns[0],
      model: formulas[name],
      initial: Object.fromEntries(lines.map((line) => [line[0], Number(line[start])])),
    });
    return digitsOfFit(result, lines, names);
  });
  return [first[0], second[0], Math.min(first[1], second[1])];
}

function measureLinear(name) {
  const { header, columns } = readNist(`linear/${name}`);
  const lines = parameterLines(header);
  const model = LINEAR_MODELS[name] ?? polynomial(lines.length - 1);
  const result = fit({ x: predictorsOf(columns), y: columns[0], model });
  return digitsOfFit(result, lines, Object.keys(result.parameters));
}

function measureUnivariate(name) {
  const { header, columns } = readNist(`univariate/${name}`);
  const certified = (label) =>
    Number(new RegExp(`${label}[^\\n]*[:=] *(\\S+)`).exec(header.join('\n'))[1]);
  return [
    digitsOfEach([mean(columns[0])], [certified('Mean')]),
    digitsOfEach([stdDev(columns[0])], [certified('Standard Deviation')]),
  ];
}

describe.skipIf(!hasSharedData).each([
  ['Non-linear fits', 'nonlinear', measureNonlinear],
  ['Linear fits', 'linear', measureLinear],
  ['Means and deviations', 'univariate', measureUnivariate],
])('%s', (heading, folder, measure) => {
  const rows = documentedRows(heading);
  const files = hasSharedData ? readdirSync(`${SHARED_DATA}/nist/${folder}`) : [];
  const sets = files.filter((file) => file.endsWith('.dat')).map((file) => file.slice(0, -4));

  test('the page lists every set', () => {
    expect(rows.map(([name]) => name).sort()).toEqual(sets.sort());
  });

  for (const name of sets) {
    const measured = measure(name);
    test(`${name}: ${measured.map((digits) => digits.toFixed(1)).join(', ')} digits`, () => {
      const [, ...documented] = rows.find(([set]) => set === name);
      for (const [column, digits] of measured.entries()) {
        expect(Math.abs(digits - Number(documented[column]))).toBeLessThan(SLACK_IN_DIGITS);
      }
    });
  }
});
