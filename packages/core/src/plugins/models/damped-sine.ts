import { linspace } from '../../arrays/generators';
import type { GuessData, ParameterValues } from '../../fit/model';
import { nextPowerOfTwo, RealFft } from '../../signal/real-fft';
import { mean } from '../../stats/moments';
import { defineModel } from '../kits/define-model';
import { markPortable } from '../portable';
import { OFFSET_INPUT, spanOf, withOffset } from './offset';

const MOST_POINTS = 2 ** 18;
const PADDING = 4;
/** Decay rates to try, in e-foldings over the data. */
const DECAYS = [-1, 0, 1, 2.5, 6, 15, 40];

/** The highest peak of the data's transform, once they are put on even steps. */
function strongestFrequency({ x, y }: GuessData): number {
  const count = Math.min(MOST_POINTS, 2 * x.length);
  const fft = new RealFft(nextPowerOfTwo(PADDING * count));
  const level = mean(y);
  let row = 0;
  for (const [index, at] of linspace(x[0], x[x.length - 1], count).entries()) {
    while (row + 2 < x.length && x[row + 1] < at) row++;
    const share = (at - x[row]) / (x[row + 1] - x[row]) || 0;
    fft.input[index] = y[row] + share * (y[row + 1] - y[row]) - level;
  }
  fft.transform();

  const sizeOf = (bin: number): number => Math.hypot(fft.output[2 * bin], fft.output[2 * bin + 1]);
  let peak = 1;
  for (let bin = 2; 2 * bin < fft.output.length; bin++) {
    if (sizeOf(bin) > sizeOf(peak)) peak = bin;
  }
  return (peak * (count - 1)) / fft.input.length / spanOf(x);
}

function guess(data: GuessData): ParameterValues[] {
  const frequency = strongestFrequency(data);
  // Half a turn is enough, as the amplitude is solved for with its sign.
  const phases = [0, 1, 2, 3, 4, 5].map((sixth) => (sixth * Math.PI) / 6);
  return DECAYS.flatMap((decay) =>
    phases.map((phase) => ({ frequency, phase, decayRate: decay / spanOf(data.x) })),
  );
}

/** A positive amplitude and frequency, and a phase within ±π. */
function canonical(values: ParameterValues): ParameterValues {
  const { amplitude, frequency } = values;
  const forward = frequency < 0 ? Math.PI - values.phase : values.phase;
  const turned = amplitude < 0 ? forward + Math.PI : forward;
  const phase = turned - 2 * Math.PI * Math.round(turned / (2 * Math.PI));
  return { ...values, amplitude: Math.abs(amplitude), frequency: Math.abs(frequency), phase };
}

/** amplitude·exp(−decayRate·t)·sin(2π·frequency·t + phase) + offset, where t counts from `origin`, the least x. */
export const dampedSine = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'dampedSine',
    description: 'A damped oscillation.',
    inputs: OFFSET_INPUT,
    formula: /* @__PURE__ */ withOffset(
      'amplitude * exp(-decayRate * (x - origin)) * sin(2 * pi * frequency * (x - origin) + phase)',
    ),
    constant: 'offset',
    pinned: ([origin]) => ({ origin }),
    guess,
    canonical,
  }),
);
