import type { FormulaValue } from '../syntax/tree';
import { isTrue, joinText, toNumber, toText } from '../values';
import type { GeneralFunction, Host } from './definition';
import { formatDate, formatGeneral, formatWhole } from './text';

const numberToText: GeneralFunction = {
  arity: [1, 1],
  call: ([value]) => formatGeneral(toNumber(value)),
};
const booleanToText: GeneralFunction = { arity: [1, 1], call: ([value]) => String(isTrue(value)) };

/** The argument after the given name, or at the given index; or else the default. */
function argument([which, fallback = '']: FormulaValue[], { args }: Host): FormulaValue {
  if (typeof which !== 'string') return args[toNumber(which)] ?? fallback;
  const index = args.indexOf(which);
  return index < 0 ? fallback : (args.at(index + 1) ?? fallback);
}

function seedRandom([seed]: FormulaValue[], { random }: Host): number {
  random.seed(toNumber(seed));
  return 0;
}

function dateText(operands: FormulaValue[]): string {
  const text = formatDate(
    toText(operands.at(0) ?? '%Y-%m-%d'),
    toNumber(operands.at(1) ?? Date.now()),
  );
  return joinText(text, '');
}

export const GENERAL: Record<string, GeneralFunction> = {
  rand: { arity: [0, 0], call: (_, { random }) => random.next() },
  srand: { arity: [1, 1], call: seedRandom },
  floattostr: numberToText,
  num2str: numberToText,
  inttostr: { arity: [1, 1], call: ([value]) => formatWhole(toNumber(value)) },
  booltostr: booleanToText,
  bool2str: booleanToText,
  strdate: { arity: [0, 2], call: dateText },
  tosystempathseparator: {
    arity: [1, 1],
    call: ([path], { pathSeparator }) => toText(path).replace(/[/\\]/g, () => pathSeparator),
  },
  cmdparam: { arity: [1, 2], call: argument },
  argv: { arity: [1, 2], call: argument },
};
