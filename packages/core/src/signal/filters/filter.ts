import { invalidOption } from '../../errors/check';

/** What an amplitude is multiplied by at a frequency, which is in the unit of the sample rate. */
export type Gain = (frequency: number) => number;

/** What `passFilter` applies. Make one with a function such as `lowPass`, or with `definePassFilter`. */
export interface Filter {
  /** With `options`, this identifies the filter: in a hook's key, and on its way to a worker. */
  readonly name: string;
  readonly options: Readonly<Record<string, unknown>>;
  readonly gain: Gain;
  /** Frequencies, by name, that must not be above half the sample rate. */
  readonly cutoffs: Readonly<Record<string, number>>;
}

/** A filter, or just a gain. */
export type FilterInput = Filter | Gain;

export function isFilter(value: unknown): value is Filter {
  return typeof value === 'object' && value !== null && 'gain' in value && 'cutoffs' in value;
}

/** A kit that was not called is a function too, but no gain: it gives the filter of its defaults. */
export function readFilter(where: string, input: unknown): Filter {
  if (isFilter(input)) return input;
  if (typeof input !== 'function') {
    const expected = 'a filter such as lowPass({ cutoff }), or a function of the frequency';
    throw invalidOption(where, 'filter', input, expected);
  }
  if ('compute' in input) return readFilter(where, (input as unknown as () => unknown)());
  return { name: where, options: {}, gain: input as Gain, cutoffs: {} };
}

export function checkCutoff(where: string, name: string, cutoff: number, sampleRate: number): void {
  if (cutoff > 0 && cutoff <= sampleRate / 2) return;
  const hint = sampleRate === 1 ? '. If it is not in cycles per sample, give the sampleRate' : '';
  const expected = `above 0, and at most half the sample rate, ${sampleRate / 2}${hint}`;
  throw invalidOption(where, name, cutoff, expected);
}
