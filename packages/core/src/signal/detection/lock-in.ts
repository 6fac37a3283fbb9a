import type { Values } from '../../arrays/column';
import { checkOptionNames, checkPositive, invalidOption } from '../../errors/check';
import { countOf } from '../../errors/describe';
import { GraticuleError } from '../../errors/graticule-error';
import { highPassGain, lowPassGain } from '../filters/butterworth';
import { checkCutoff } from '../filters/filter';
import { passFilter } from '../filters/pass-filter';
import { bridgedSamples, notEnoughData, pairedSamples } from '../samples';
import { cyclesOf } from './reference-phase';

/** The options of `lockIn`. Give either `reference` or `frequency`. */
export interface LockInOptions {
  /** A recorded wave of any shape, whose frequency may drift. Its phase is 0 as it rises through its mean. */
  reference?: Values;
  /** That of a sine which starts from 0 at the first sample. */
  frequency?: number;
  /** The fastest change that the result follows. Default: a twentieth of the reference's frequency. */
  cutoff?: number;
  /** Samples per unit of time. Default 1. */
  sampleRate?: number;
}

/** What `lockIn` gives at each sample, for a signal of amplitude·sin(the reference's phase + phase). */
export interface LockInResult {
  amplitude: Float64Array;
  /** In radians. */
  phase: Float64Array;
  /** amplitude·cos(phase). */
  inPhase: Float64Array;
  /** amplitude·sin(phase). */
  quadrature: Float64Array;
}

const WHERE = 'lockIn';
const ORDER = 4;
/** Drift is removed below this share of the reference's frequency, which loses 6e-8 of the signal. */
const DRIFT_SHARE = 1 / 8;

function readCycles(
  values: Float64Array,
  { reference, frequency }: LockInOptions,
  sampleRate: number,
): Float64Array {
  if (reference !== undefined && frequency === undefined) {
    const [, wave] = pairedSamples(WHERE, { values, reference });
    return cyclesOf(WHERE, bridgedSamples(WHERE, 'reference', wave));
  }
  if (reference === undefined && frequency !== undefined) {
    checkCutoff(WHERE, 'frequency', frequency, sampleRate);
    return values.map((_, row) => (row * frequency) / sampleRate);
  }
  throw new GraticuleError('invalid-option', `${WHERE}: give either a reference or a frequency.`);
}

/**
 * The amplitude and phase of the part of a signal that keeps step with a reference. The signal, less
 * its drift, is multiplied by the reference's sine and cosine and low-passed with no delay.
 */
export function lockIn(values: Values, options: LockInOptions): LockInResult {
  checkOptionNames(WHERE, options, ['reference', 'frequency', 'cutoff', 'sampleRate']);
  const { sampleRate = 1 } = options;
  checkPositive(WHERE, 'sampleRate', sampleRate);
  const samples = bridgedSamples(WHERE, 'values', values);
  const last = samples.length - 1;
  if (last < 1) throw notEnoughData(WHERE, countOf(samples.length, 'value'), 'at least 2');
  const cycles = readCycles(samples, options, sampleRate);
  const frequency = (sampleRate * (cycles[last] - cycles[0])) / last;
  const { cutoff = frequency / 20 } = options;
  checkPositive(WHERE, 'cutoff', cutoff);
  if (cutoff >= frequency) {
    throw invalidOption(WHERE, 'cutoff', cutoff, `below the reference's frequency, ${frequency}`);
  }

  const filtering = { sampleRate, ends: 'even' } as const;
  const drift = { cutoff: DRIFT_SHARE * frequency, order: ORDER };
  const ripple = { cutoff, order: ORDER };
  const steady = passFilter(samples, (f) => highPassGain(f, drift), filtering);
  const [inPhase, quadrature] = [Math.sin, Math.cos].map((wave) => {
    const mixed = steady.map((value, row) => 2 * value * wave(2 * Math.PI * cycles[row]));
    return passFilter(mixed, (f) => lowPassGain(f, ripple), filtering);
  });
  return {
    amplitude: inPhase.map((part, row) => Math.hypot(part, quadrature[row])),
    phase: inPhase.map((part, row) => Math.atan2(quadrature[row], part)),
    inPhase,
    quadrature,
  };
}
