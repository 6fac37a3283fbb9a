import { extentOf } from '../../stats/extent';
import type { GuessData, ParameterValues } from '../model';

/** Every combination is tried, which is too many for more parameters than this. */
export const MOST_SCALED_PARAMETERS = 3;

/**
 * Starts for parameters of which nothing is known. Most are a place on x, a width or a rate, so
 * each is tried as all of those.
 */
export function guessFromScales(names: readonly string[], { x, y }: GuessData): ParameterValues[] {
  const span = x[x.length - 1] - x[0] || 1;
  const { argMin, argMax } = extentOf(y);
  const places = [x[argMax], x[argMin], x[0] + span / 2];
  const candidates = [1, ...places, span / 4, span / 30, 4 / span, -4 / span];
  return names.reduce<ParameterValues[]>(
    (guesses, name) =>
      guesses.flatMap((guess) => candidates.map((value) => ({ ...guess, [name]: value }))),
    [{}],
  );
}
