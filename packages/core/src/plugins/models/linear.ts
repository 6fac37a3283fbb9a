import { checkPositive } from '../../errors/check';
import { centredPowers } from '../../fit/centred-powers';
import { defineLinearModel } from '../kits/define-linear-model';
import { markPortable } from '../portable';

/** c0 + c1·x + … + cn·xⁿ, as in `polynomial(2)`. A straight line is order 1. */
export const polynomial = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineLinearModel({
    name: 'polynomial',
    description: 'A polynomial fit.',
    inputs: {
      order: { kind: 'scalar', label: 'Order', default: 1, min: 0, max: 25, integer: true },
    },
    basis: ({ order }) =>
      Array.from({ length: order + 1 }, (_, power) => (x: number) => x ** power),
    constant: 'c0',
    conditioned: (domain, { order }) => centredPowers(order + 1, domain),
  }),
);

/** slope·x: a line through the origin. */
export const proportional = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineLinearModel({
    name: 'proportional',
    description: 'A line through the origin.',
    basis: { slope: (x) => x },
  }),
);

/** offset + slope·ln x. */
export const logarithm = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineLinearModel({
    name: 'logarithm',
    description: 'A logarithmic fit.',
    basis: { offset: () => 1, slope: Math.log },
    constant: 'offset',
  }),
);

/** offset + Σ cosk·cos(2πkx/period) + sink·sin(2πkx/period), for k from 1 to `harmonics` + 1. */
export const sinusoid = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineLinearModel({
    name: 'sinusoid',
    description: 'A sinusoid of known period, with its harmonics.',
    inputs: {
      period: { kind: 'scalar', label: 'Period' },
      harmonics: {
        kind: 'scalar',
        label: 'Harmonics above the fundamental',
        default: 0,
        min: 0,
        max: 49,
        integer: true,
      },
    },
    constant: 'offset',
    basis({ period, harmonics }) {
      checkPositive('sinusoid', 'period', period);
      const functions: Record<string, (x: number) => number> = { offset: () => 1 };
      // The remainder is exact, which keeps the phase of a timestamp.
      const angle = (x: number): number => (2 * Math.PI * (x % period)) / period;
      for (let k = 1; k <= harmonics + 1; k++) {
        functions[`cos${k}`] = (x) => Math.cos(k * angle(x));
        functions[`sin${k}`] = (x) => Math.sin(k * angle(x));
      }
      return functions;
    },
  }),
);
