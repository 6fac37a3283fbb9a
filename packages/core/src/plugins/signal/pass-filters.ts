import { invalidOption } from '../../errors/check';
import {
  bandPassGain,
  bandStopGain,
  highPassGain,
  lowPassGain,
  type PassBand,
} from '../../signal/filters/butterworth';
import { definePassFilter } from '../kits/define-pass-filter';
import { markPortable } from '../portable';

const ORDER = { kind: 'scalar', label: 'Order', default: 4, min: 1, integer: true } as const;
const EDGE = { cutoff: { kind: 'scalar', label: 'Cutoff', min: 0 }, order: ORDER } as const;
const BAND = {
  low: { kind: 'scalar', label: 'Lower edge', min: 0 },
  high: { kind: 'scalar', label: 'Upper edge', min: 0 },
  order: ORDER,
} as const;

function checkBand(where: string, { low, high }: PassBand): void {
  if (!(high > low)) throw invalidOption(where, 'high', high, `above low, ${low}`);
}

/** The gain 1/(1 + (f/cutoff)^(2·order)). `order` defaults to 4. */
export const lowPass = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePassFilter({
    name: 'lowPass',
    description: 'A Butterworth low-pass filter, with no delay.',
    inputs: EDGE,
    gain: lowPassGain,
  }),
);

/** The gain 1/(1 + (cutoff/f)^(2·order)). `order` defaults to 4. */
export const highPass = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePassFilter({
    name: 'highPass',
    description: 'A Butterworth high-pass filter, with no delay.',
    inputs: EDGE,
    gain: highPassGain,
  }),
);

/** The gain 1/(1 + d^(2·order)), with d = (f² − low·high)/(f·(high − low)). `order` defaults to 4. */
export const bandPass = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePassFilter({
    name: 'bandPass',
    description: 'A Butterworth band-pass filter, with no delay.',
    inputs: BAND,
    cutoffs: ['low', 'high'],
    check: (band) => checkBand('bandPass', band),
    gain: bandPassGain,
  }),
);

/** 1 less the gain of `bandPass`, and so 0 at √(low·high). */
export const bandStop = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePassFilter({
    name: 'bandStop',
    description: 'A Butterworth band-stop filter, with no delay.',
    inputs: BAND,
    cutoffs: ['low', 'high'],
    check: (band) => checkBand('bandStop', band),
    gain: bandStopGain,
  }),
);
