import type { Values } from '../../arrays/column';
import { checkChoice, checkOptionNames, checkType } from '../../errors/check';
import { countOf } from '../../errors/describe';
import { nextPowerOfTwo } from '../real-fft';
import { notEnoughData, pairedSamples } from '../samples';
import { unitOf } from '../../arrays/units';
import { readSegments, SEGMENT_OPTIONS, type SegmentOptions } from './options';
import type { SpectrumUnits } from './spectrum';
import { spectrumUnit } from './spectrum-unit';
import { addPower, usableSamples, Welch } from './welch';

export const CROSS_OUTPUTS = ['psd', 'power'] as const;

/** The options of `crossSpectrum`. */
export interface CrossSpectrumOptions extends SegmentOptions {
  /** A density, or a power. Default `psd`. */
  output?: (typeof CROSS_OUTPUTS)[number];
  /** The unit of `a`. Default: its own, if it is a column. */
  unitA?: string;
  /** Likewise of `b`. */
  unitB?: string;
}

/** What `crossSpectrum` gives. */
export interface CrossSpectrumResult extends SpectrumUnits {
  frequency: Float64Array;
  real: Float64Array;
  imaginary: Float64Array;
  magnitude: Float64Array;
  /** In radians, by which `b` leads `a`. */
  phase: Float64Array;
}

/** What `coherence` gives. */
export interface CoherenceResult {
  frequency: Float64Array;
  /** From 0 to 1; NaN where a signal has no power. */
  values: Float64Array;
  frequencyUnit: string;
}

type Sums = Record<'real' | 'imaginary' | 'powerA' | 'powerB', Float64Array>;

/** Σ A*·B, Σ |A|² and Σ |B|² over the segments. */
function sumSegments(welch: Welch, a: Float64Array, b: Float64Array): Sums {
  const { binCount, segmentCount } = welch;
  const [real, imaginary, powerA, powerB] = [0, 1, 2, 3].map(() => new Float64Array(binCount));
  const binsA = new Float64Array(2 * binCount);
  for (let segment = 0; segment < segmentCount; segment++) {
    binsA.set(welch.transform(a, segment));
    const binsB = welch.transform(b, segment);
    addPower(powerA, binsA);
    addPower(powerB, binsB);
    for (let k = 0; k < binCount; k++) {
      real[k] += binsA[2 * k] * binsB[2 * k] + binsA[2 * k + 1] * binsB[2 * k + 1];
      imaginary[k] += binsA[2 * k] * binsB[2 * k + 1] - binsA[2 * k + 1] * binsB[2 * k];
    }
  }
  return { real, imaginary, powerA, powerB };
}

function readPair(where: string, a: Values, b: Values): Float64Array[] {
  return pairedSamples(where, { a, b }).map((samples) => usableSamples(where, samples));
}

/** The mean of A*·B over the segments of `spectrum`, as `scipy.signal.csd`. */
export function crossSpectrum(
  a: Values,
  b: Values,
  options: CrossSpectrumOptions = {},
): CrossSpectrumResult {
  const where = 'crossSpectrum';
  checkOptionNames(where, options, [...SEGMENT_OPTIONS, 'output', 'unitA', 'unitB']);
  const { output = 'psd', unitA = unitOf(a), unitB = unitOf(b) } = options;
  checkChoice(where, 'output', output, CROSS_OUTPUTS);
  checkType(where, 'unitA', unitA ?? '', 'string');
  checkType(where, 'unitB', unitB ?? '', 'string');
  const [first, second] = readPair(where, a, b);
  const segments = readSegments(where, options, first.length);

  const welch = new Welch(where, segments, first.length, 2);
  const sums = sumSegments(welch, first, second);
  const real = welch.normalize(sums.real, output);
  const imaginary = welch.normalize(sums.imaginary, output);
  return {
    frequency: welch.frequencies(),
    real,
    imaginary,
    magnitude: real.map((part, k) => Math.hypot(part, imaginary[k])),
    phase: real.map((part, k) => Math.atan2(imaginary[k], part)),
    unit: spectrumUnit(output, segments.rateUnit, [unitA, unitB]),
    frequencyUnit: segments.rateUnit,
  };
}

/**
 * |Pab|²/(Paa·Pbb), as `scipy.signal.coherence`. It means something only as an average, so
 * `segmentLength` defaults to the power of two between a sixteenth and an eighth of the data.
 */
export function coherence(a: Values, b: Values, options: SegmentOptions = {}): CoherenceResult {
  const where = 'coherence';
  checkOptionNames(where, options, SEGMENT_OPTIONS);
  const [first, second] = readPair(where, a, b);
  const { segmentLength = nextPowerOfTwo(Math.max(2, first.length / 16)) } = options;
  const segments = readSegments(where, { ...options, segmentLength }, first.length);
  const welch = new Welch(where, segments, first.length, 2);
  if (welch.segmentCount < 2) {
    const found = `${countOf(first.length, 'value')}, which is one segment`;
    throw notEnoughData(where, found, 'two or more, or the result is all 1. Lower segmentLength');
  }

  const { real, imaginary, powerA, powerB } = sumSegments(welch, first, second);
  const values = real.map((part, k) => {
    const size = Math.hypot(part, imaginary[k]);
    return Math.min(1, (size / powerA[k]) * (size / powerB[k]));
  });
  return { frequency: welch.frequencies(), values, frequencyUnit: segments.rateUnit };
}
