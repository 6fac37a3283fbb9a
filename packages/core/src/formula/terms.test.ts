import { expect, test } from 'vitest';
import { checkFormula } from './check-formula';
import { evaluate } from './formula';
import { CONSTANTS } from './library/constants';
import { FUNCTION_NAMES } from './library/functions';
import { formulaReference } from './rename-references';
import { formulaTerms } from './terms';

const namesOf = (kind) => formulaTerms().flatMap((term) => (term.kind === kind ? term.name : []));

test('lists every function and every constant', () => {
  expect(namesOf('function').sort()).toEqual([...FUNCTION_NAMES].sort());
  expect(namesOf('constant').sort()).toEqual([...CONSTANTS.keys()].sort());
});

test('shows each term as it can be written', () => {
  const formulas = formulaTerms().map(({ kind, usage }) => {
    if (kind !== 'operator') return usage;
    return usage === 'not' ? 'not a' : `a ${usage} b`;
  });
  expect(formulas.filter((formula) => !checkFormula(formula).valid)).toEqual([]);
});

test.each(['v', 'a b', 'a[0]', '="x" '])('refers to the name %j', (name) => {
  expect(evaluate(formulaReference(name), { [name]: 7 })).toBe(7);
});
