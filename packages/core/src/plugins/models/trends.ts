import { linspace, logspace } from '../../arrays/generators';
import { defineModel } from '../kits/define-model';
import { markPortable } from '../portable';
import { OFFSET_INPUT, spanOf, withOffset } from './offset';

/** amplitude·exp(−(x − origin)/tau) + offset. `origin` is the least x unless it is fixed; growth has tau < 0. */
export const exponential = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'exponential',
    description: 'An exponential decay or growth.',
    inputs: OFFSET_INPUT,
    formula: /* @__PURE__ */ withOffset('amplitude * exp(-(x - origin) / tau)'),
    constant: 'offset',
    pinned: ([origin]) => ({ origin }),
    guess: ({ x }) =>
      [...logspace(1e-3, 30, 20), ...logspace(-0.01, -30, 15)].map((share) => ({
        tau: share * spanOf(x),
      })),
  }),
);

/** amplitude·x^exponent, and with `offset: true` a constant. */
export const powerLaw = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'powerLaw',
    description: 'A power law.',
    inputs: { offset: { ...OFFSET_INPUT.offset, default: false } },
    formula: /* @__PURE__ */ withOffset('amplitude * x^exponent'),
    constant: 'offset',
    guess: () => Array.from(linspace(-5.875, 5.875, 48), (exponent) => ({ exponent })),
  }),
);

/** amplitude/(1 + exp(−(x − center)/width)) + offset: a step up, or with amplitude < 0 down. */
export const logistic = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'logistic',
    description: 'A logistic step.',
    inputs: OFFSET_INPUT,
    formula: /* @__PURE__ */ withOffset('amplitude * sigmoid((x - center) / width)'),
    constant: 'offset',
    guess({ x }, { offset }) {
      // With an offset, a negative width gives the same curves again.
      const shares = offset ? [0.01, 0.04, 0.15] : [0.02, 0.1, -0.02, -0.1];
      const centers = Array.from(linspace(x[0], x[x.length - 1], 21));
      return centers.flatMap((center) =>
        shares.map((share) => ({ center, width: share * spanOf(x) })),
      );
    },
  }),
);

/** white·(1 + (knee/x)^exponent): a noise spectrum whose 1/f part equals its white part at `knee`. */
export const kneeFrequency = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ defineModel({
    name: 'kneeFrequency',
    description: 'White noise with a 1/f knee.',
    formula: 'white * (1 + (knee / x)^exponent)',
    guess({ x }) {
      const lowest = x.find((frequency) => frequency > 0) ?? 1;
      const knees = Array.from(logspace(lowest, Math.max(lowest, x[x.length - 1]), 16));
      return knees.flatMap((knee) => [0.5, 1, 1.5, 2, 3].map((exponent) => ({ knee, exponent })));
    },
  }),
);
