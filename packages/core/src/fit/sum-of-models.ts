import { invalidOption } from '../errors/check';
import { type GuessData, isModel, type Model, type ParameterValues, rowCountOf } from './model';
import { minimize } from './solve/minimize';
import { Problem } from './solve/problem';

/** One model within a sum: for each of its parameters that the sum has, the name that it has there. */
interface Term {
  model: Model;
  names: Map<string, string>;
}

const GUESS_EFFORT = { maxIterations: 100, tolerance: 1e-4 };

function isLinear({ parameters, linear }: Model): boolean {
  return linear.length === parameters.length;
}

/** A term's own values among the sum's. A constant that was dropped is 0. */
function ownValues({ model, names }: Term, values: ParameterValues): ParameterValues {
  const entries = model.parameters.flatMap((own) => {
    const name = names.get(own);
    if (name === undefined) return [[own, 0] as const];
    return Object.hasOwn(values, name) ? [[own, values[name]] as const] : [];
  });
  return Object.fromEntries(entries);
}

function renamed({ names }: Term, own: ParameterValues): ParameterValues {
  return Object.fromEntries(
    [...names]
      .filter(([name]) => Object.hasOwn(own, name))
      .map(([name, inSum]) => [inSum, own[name]]),
  );
}

function merged(
  terms: readonly Term[],
  valuesOf: (term: Term) => ParameterValues | undefined,
): ParameterValues {
  return Object.fromEntries(
    terms.flatMap((term) => Object.entries(renamed(term, valuesOf(term) ?? {}))),
  );
}

function combine(terms: readonly Term[]): Model {
  const inSum = (term: Term, own: readonly string[]): string[] =>
    own.flatMap((name) => term.names.get(name) ?? []);
  return {
    name: 'sum',
    options: { models: terms.map(({ model: { name, options } }) => ({ name, options })) },
    parameters: terms.flatMap((term) => inSum(term, term.model.parameters)),
    linear: terms.flatMap((term) => inSum(term, term.model.linear)),
    evaluate(x, values) {
      const total = new Float64Array(rowCountOf(x));
      for (const term of terms) {
        const part = term.model.evaluate(x, ownValues(term, values));
        for (let row = 0; row < total.length; row++) total[row] += part[row];
      }
      return total;
    },
    derivatives(x, values, wanted) {
      const columns = new Map<string, Float64Array | undefined>();
      for (const term of terms) {
        const pairs = [...term.names].filter(([, name]) => wanted.includes(name));
        const found = term.model.derivatives(
          x,
          ownValues(term, values),
          pairs.map(([own]) => own),
        );
        for (const [j, [, name]] of pairs.entries()) columns.set(name, found[j]);
      }
      return wanted.map((name) => columns.get(name));
    },
    pinned: (domain) => merged(terms, ({ model }) => model.pinned?.(domain)),
    canonical: (values) => ({
      ...values,
      ...merged(terms, (term) => term.model.canonical?.(ownValues(term, values))),
    }),
  };
}

/** Adds the terms one at a time, the background first, each guessed from what the others leave. */
function guessInTurn(terms: readonly Term[], { x, y, known }: GuessData): ParameterValues {
  const rows = { x: { x }, y, weights: new Float64Array(y.length).fill(1) };
  const hasKnown = (term: Term): boolean =>
    [...term.names.values()].some((name) => Object.hasOwn(known, name));
  const urgency = (term: Term): number => (isLinear(term.model) ? 0 : hasKnown(term) ? 1 : 2);
  const added: Term[] = [];
  let values = known;
  let left = y;

  for (const term of terms.toSorted((a, b) => urgency(a) - urgency(b))) {
    added.push(term);
    const guesses = term.model.guess?.({ x, y: left, known: ownValues(term, known) }) ?? [];
    const model = { ...combine(added), guess: () => guesses.map((guess) => renamed(term, guess)) };
    const pinned = model.pinned?.([x[0], x[x.length - 1]]) ?? {};
    const problem = new Problem(
      model,
      rows,
      model.parameters.filter((name) => !Object.hasOwn(pinned, name)),
    );
    const start = Object.entries(values).filter(([name]) => !model.linear.includes(name));
    const { trial } = minimize(problem, Object.fromEntries(start), GUESS_EFFORT);
    values = { ...values, ...trial.values };
    left = trial.residuals;
  }
  return values;
}

/** Peaks of one kind are numbered from the left, unless the caller has told them apart. */
function inOrderOfCenters(terms: readonly Term[], values: ParameterValues): ParameterValues {
  let ordered = values;
  for (const kind of new Set(terms.map(({ model }) => model.name))) {
    const peaks = terms.filter(({ model, names }) => model.name === kind && names.has('center'));
    const sorted = peaks.map((term) => ownValues(term, values)).sort((a, b) => a.center - b.center);
    const withoutConstant = (term: Term): ParameterValues => ({
      ...sorted[peaks.indexOf(term)],
      offset: ownValues(term, values).offset,
    });
    ordered = { ...ordered, ...merged(peaks, withoutConstant) };
  }
  return ordered;
}

/** The sum of models. Each one's parameters get its number, as in `center_2`, and they share one constant. */
export function addModels(models: readonly Model[]): Model {
  if (models.length === 0 || !models.every(isModel))
    throw invalidOption(
      'sumOfModels',
      'a term',
      models.find((model) => !isModel(model)),
      'a model, such as gaussian()',
    );
  const withConstant = models.filter(({ constant }) => constant !== undefined);
  const keeperAt = models.indexOf(withConstant.find(isLinear) ?? withConstant[0]);
  const terms = models.map((model, index): Term => {
    const kept = model.parameters.filter((name) => name !== model.constant || index === keeperAt);
    return { model, names: new Map(kept.map((name) => [name, `${name}_${index + 1}`])) };
  });

  function guess(data: GuessData): ParameterValues[] {
    const values = guessInTurn(terms, data);
    const isToldApart = Object.keys(data.known).some((name) => !name.startsWith('origin'));
    return [isToldApart ? values : inOrderOfCenters(terms, values)];
  }
  return { ...combine(terms), guess };
}
