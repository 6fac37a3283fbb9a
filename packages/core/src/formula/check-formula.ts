import { checkOptionNames } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { unknownInFormula } from './formula-error';
import { freeNames } from './free-names';
import { CONSTANTS } from './library/constants';
import { FORMULA_OPTIONS, type FormulaOptions, readOptions } from './options';
import { parse } from './syntax/parse';

/** What is asked of a store. */
interface Catalogue {
  has(name: string): boolean;
  readonly names: readonly string[];
}

/** The options of `checkFormula`. */
export interface CheckFormulaOptions extends FormulaOptions {
  /** The variables that there will be. With neither this nor `store`, any name passes. */
  names?: readonly string[];
  /** Checks the formula as an equation of this store: `[name]` must be in it, and `x` is known. */
  store?: Catalogue;
}

/** What `checkFormula` gives. */
export type FormulaCheck =
  | { valid: true; error?: undefined; position?: undefined }
  /** `position` is an index into the text. */
  | { valid: false; error: GraticuleError; position: number };

function checkNames(text: string, { names, store, ...options }: CheckFormulaOptions): void {
  const free = freeNames(parse(text), readOptions(options).own);
  if (!names && !store) return;
  const given = names ?? [];
  const variables = [...given, ...(store ? ['x'] : []), ...CONSTANTS.keys()];

  for (const { name, position, form } of free) {
    if (form === 'variable' && !variables.includes(name)) {
      const inBrackets = store?.names.map((known) => `[${known}]`) ?? [];
      throw unknownInFormula(
        position,
        'variable',
        name,
        store?.has(name) ? [`[${name}]`] : [...variables, ...inBrackets],
      );
    }
    const isReference = form === 'reference' || form === 'sample';
    if (isReference && !given.includes(name) && !store?.has(name)) {
      throw unknownInFormula(position, 'column or scalar', name, [
        ...given,
        ...(store?.names ?? []),
      ]);
    }
  }
}

/** Says whether a formula parses and its names are known, and if not, where. It evaluates nothing. */
export function checkFormula(text: string, options: CheckFormulaOptions = {}): FormulaCheck {
  checkOptionNames('checkFormula', options, [...FORMULA_OPTIONS, 'names', 'store']);
  try {
    checkNames(text, options);
    return { valid: true };
  } catch (cause) {
    const error = GraticuleError.from(cause, 'invalid-formula', 'formula');
    return { valid: false, error, position: error.position ?? 0 };
  }
}
