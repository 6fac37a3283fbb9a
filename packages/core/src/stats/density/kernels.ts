import erfc from '@stdlib/math-base-special-erfc';
import { checkChoice } from '../../errors/check';

export interface KernelShape {
  density: (t: number) => number;
  /** The integral of `density` up to t. */
  cumulative: (t: number) => number;
  /** Beyond this many bandwidths it is 0, or too small to change a double's sum. */
  tail: number;
  /** So many bandwidths are added to each end of an automatic range. */
  margin: number;
  /**
   * Bins to a bandwidth that keep binning's error under 0.1% of the peak, even if all values are
   * equal: it is δ²|K″|/8 where K is smooth, and δ|ΔK′|/4 at a corner. A jump cannot be binned.
   */
  resolution: number;
}

/** A kernel that is 0 beyond ±1, from its formula and that of its integral from 0, for 0 ≤ t ≤ 1. */
function compact(
  density: (t: number) => number,
  area: (t: number) => number,
  resolution: number,
): KernelShape {
  return {
    density: (t) => (Math.abs(t) <= 1 ? density(Math.abs(t)) : 0),
    cumulative: (t) => 0.5 + Math.sign(t) * (Math.abs(t) < 1 ? area(Math.abs(t)) : 0.5),
    tail: 1,
    margin: 1,
    resolution,
  };
}

const KERNELS = {
  gaussian: {
    density: (t) => Math.exp(-0.5 * t * t) / Math.sqrt(2 * Math.PI),
    cumulative: (t) => 0.5 * erfc(-t / Math.SQRT2),
    tail: 8.5,
    margin: 4,
    resolution: 16,
  },
  cauchy: {
    density: (t) => 1 / (Math.PI * (1 + t * t)),
    cumulative: (t) => Math.atan2(1, -t) / Math.PI,
    tail: Infinity,
    margin: 20,
    resolution: 24,
  },
  picard: {
    density: (t) => 0.5 * Math.exp(-Math.abs(t)),
    cumulative: (t) => (t < 0 ? 0.5 * Math.exp(t) : 1 - 0.5 * Math.exp(-t)),
    tail: 36,
    margin: 8,
    resolution: 700,
  },
  uniform: compact(
    () => 0.5,
    (t) => t / 2,
    Infinity,
  ),
  triangle: compact(
    (t) => 1 - t,
    (t) => t - (t * t) / 2,
    700,
  ),
  epanechnikov: compact(
    (t) => 0.75 * (1 - t * t),
    (t) => 0.75 * t - t ** 3 / 4,
    700,
  ),
  quartic: compact(
    (t) => (15 / 16) * (1 - t * t) ** 2,
    (t) => (15 / 16) * (t - (2 * t ** 3) / 3 + t ** 5 / 5),
    48,
  ),
  triweight: compact(
    (t) => (35 / 32) * (1 - t * t) ** 3,
    (t) => (35 / 32) * (t - t ** 3 + (3 * t ** 5) / 5 - t ** 7 / 7),
    48,
  ),
  tricube: compact(
    (t) => (70 / 81) * (1 - t ** 3) ** 3,
    (t) => (70 / 81) * (t - (3 * t ** 4) / 4 + (3 * t ** 7) / 7 - t ** 10 / 10),
    48,
  ),
  cosine: compact(
    (t) => (Math.PI / 4) * Math.cos((Math.PI * t) / 2),
    (t) => Math.sin((Math.PI * t) / 2) / 2,
    700,
  ),
} satisfies Record<string, KernelShape>;

/** The built-in kernels of a density estimate. */
export type KernelName = keyof typeof KERNELS;

/** A kernel by name, or your own K(t), whose integral should be 1. */
export type Kernel = KernelName | ((t: number) => number);

export const KERNEL_NAMES = Object.keys(KERNELS) as KernelName[];

const INTEGRATION_STEPS = 1 << 16;

/** Integrates in the angle θ, with t = tan θ, which brings the whole line within ±π/2. */
function integrate(density: (t: number) => number): (t: number) => number {
  const step = Math.PI / INTEGRATION_STEPS;
  const table = new Float64Array(INTEGRATION_STEPS + 2);
  for (let i = 0; i < INTEGRATION_STEPS; i++) {
    const t = Math.tan((i + 0.5) * step - Math.PI / 2);
    table[i + 1] = table[i] + density(t) * (1 + t * t) * step;
  }
  table[INTEGRATION_STEPS + 1] = table[INTEGRATION_STEPS];
  return (t) => {
    const position = Math.atan2(1, -t) / step;
    const i = Math.floor(position);
    return table[i] + (position - i) * (table[i + 1] - table[i]);
  };
}

export function kernelShape(where: string, kernel: Kernel): KernelShape {
  if (typeof kernel === 'function') {
    let integral: ((t: number) => number) | undefined;
    const cumulative = (t: number): number => (integral ??= integrate(kernel))(t);
    return { density: kernel, cumulative, tail: Infinity, margin: 4, resolution: 700 };
  }
  checkChoice(where, 'kernel', kernel, KERNEL_NAMES);
  return KERNELS[kernel];
}
