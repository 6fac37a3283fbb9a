import { formulaError } from '../../formula/formula-error';
import { compile } from '../../formula/formula';
import { referenceKey } from '../../formula/environment';
import { freeNames } from '../../formula/free-names';
import { CONSTANTS } from '../../formula/library/constants';
import { parse } from '../../formula/syntax/parse';
import { describe } from '../../errors/describe';
import { suggest } from '../../errors/suggest';
import type { Need } from '../declaration';
import { defineBuiltIn } from './define-built-in';

/** The names in brackets. A bare one must be x, a constant, or given among the variables. */
function needsOf({ formula, variables }: Readonly<Record<string, unknown>>): Need[] {
  if (typeof formula !== 'string') return [];
  const given = Object.keys(variables ?? {});
  const known = ['x', ...given, ...CONSTANTS.keys()];

  return freeNames(parse(formula), new Map()).flatMap(({ name, position, form }) => {
    if (form === 'variable' && !known.includes(name)) {
      const hint = `For a column or a scalar, write [${name}]. ${suggest(name, known)}`;
      throw formulaError(
        position,
        `there is no variable ${describe(name)}. ${hint}`,
        'unknown-name',
      );
    }
    const isNeeded = form === 'reference' || form === 'sample' || given.includes(name);
    return isNeeded ? { name, position, isWhole: form === 'sample' } : [];
  });
}

/**
 * A formula over columns, in which `[name]` is a column or a scalar of the store, `[name[i]]` one
 * sample, and `x` the input of that name or else the row number.
 */
export const equationPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'equation',
  description: 'A formula over columns and scalars.',
  inputs: {
    formula: { kind: 'string', label: 'Formula', isFormula: true },
    x: { kind: 'vector', label: 'x', default: 'rows' },
    variables: { kind: 'variables', optional: true, needs: needsOf },
  },
  outputs: {
    y: { kind: 'vector', label: 'y', paired: true },
    x: { kind: 'vector', label: 'x', paired: true },
  },
  isRowWise: (inputs) => needsOf(inputs).every(({ isWhole }) => !isWhole),
  compute({ formula, x, variables = {} }) {
    // The store may have a column x of its own, which [x] means, while a bare x is the input.
    const inBrackets = Object.hasOwn(variables, 'x') ? { [referenceKey('x')]: variables.x } : {};
    return {
      y: compile(formula).evaluateColumns({ ...variables, ...inBrackets, x }),
      x: x.slice(),
    };
  },
});
