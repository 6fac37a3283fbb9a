import type { GuessData } from '../../fit/model';
import { mean } from '../../stats/moments';
import { defineModel } from '../kits/define-model';
import { markPortable } from '../portable';
import { OFFSET_INPUT, spanOf, withOffset } from './offset';

interface Bump {
  center: number;
  halfWidth: number;
}

/** The run of rows that stands most clearly above the mean, and the one most clearly below, at any width. */
function findBumps({ x, y, known }: GuessData): Bump[] {
  const count = y.length;
  const level = mean(y);
  const sums = new Float64Array(count + 1);
  for (let row = 0; row < count; row++) sums[row + 1] = sums[row] + (y[row] - level);
  const step = spanOf(x) / count;

  return [1, -1].map((sign) => {
    let best = { score: -Infinity, center: x[0], halfWidth: step };
    for (let length = 1; length < count; length = Math.ceil(length * 1.4)) {
      for (let first = 0; first + length <= count; first += Math.ceil(length / 8)) {
        const score =
          (sign * (sums[first + length] - sums[first])) / Math.sqrt(length * (count - length));
        const center = x[first] / 2 + x[first + length - 1] / 2;
        const halfWidth = (x[first + length - 1] - x[first] + step) / 2;
        const isElsewhere = Math.abs(center - known.center) > halfWidth / 2 + step;
        if (score > best.score && !isElsewhere) best = { score, center, halfWidth };
      }
    }
    return best;
  });
}

/** amplitude·exp(−(x − center)²/(2·sigma²)) + offset: a peak or a dip, which finds its own start. */
export const gaussian = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'gaussian',
    description: 'A Gaussian peak or dip.',
    inputs: OFFSET_INPUT,
    formula: /* @__PURE__ */ withOffset('amplitude * exp(-0.5 * ((x - center) / sigma)^2)'),
    constant: 'offset',
    guess: (data) =>
      findBumps(data).map(({ center, halfWidth }) => ({ center, sigma: halfWidth / 1.4 })),
    canonical: (values) => ({ ...values, sigma: Math.abs(values.sigma) }),
  }),
);

/** amplitude/(1 + ((x − center)/halfWidth)²) + offset: a peak or a dip, which finds its own start. */
export const lorentzian = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'lorentzian',
    description: 'A Lorentzian peak or dip.',
    inputs: OFFSET_INPUT,
    formula: /* @__PURE__ */ withOffset('amplitude / (1 + ((x - center) / halfWidth)^2)'),
    constant: 'offset',
    guess: (data) =>
      findBumps(data).map(({ center, halfWidth }) => ({ center, halfWidth: halfWidth / 1.4 })),
    canonical: (values) => ({ ...values, halfWidth: Math.abs(values.halfWidth) }),
  }),
);
