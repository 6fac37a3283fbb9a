/** Hyndman and Fan's continuous family. */
function plotting(alpha: number, beta: number): (p: number, n: number) => number {
  return (p, n) => n * p + (alpha + p * (1 - alpha - beta)) - 1;
}

function roundHalfToEven(value: number): number {
  return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
}

/** For each of NumPy's methods, where among n sorted values the quantile p lies, counted from 0. */
const POSITIONS = {
  linear: (p, n) => (n - 1) * p,
  lower: (p, n) => Math.floor((n - 1) * p),
  higher: (p, n) => Math.ceil((n - 1) * p),
  nearest: (p, n) => roundHalfToEven((n - 1) * p),
  midpoint: (p, n) => (Math.floor((n - 1) * p) + Math.ceil((n - 1) * p)) / 2,
  inverted_cdf: (p, n) => Math.ceil(n * p - 1),
  averaged_inverted_cdf: (p, n) => (Math.ceil(n * p - 1) + Math.floor(n * p)) / 2,
  closest_observation: (p, n) => roundHalfToEven(n * p) - 1,
  interpolated_inverted_cdf: /* @__PURE__ */ plotting(0, 1),
  hazen: /* @__PURE__ */ plotting(0.5, 0.5),
  weibull: /* @__PURE__ */ plotting(0, 0),
  median_unbiased: /* @__PURE__ */ plotting(1 / 3, 1 / 3),
  normal_unbiased: /* @__PURE__ */ plotting(3 / 8, 3 / 8),
} satisfies Record<string, (p: number, n: number) => number>;

/** The methods of `numpy.quantile`, by its names. */
export type QuantileMethod = keyof typeof POSITIONS;

export const QUANTILE_METHODS = /* @__PURE__ */ Object.keys(POSITIONS) as QuantileMethod[];

export function quantilePosition(method: QuantileMethod, p: number, n: number): number {
  return Math.max(0, Math.min(n - 1, POSITIONS[method](p, n)));
}
