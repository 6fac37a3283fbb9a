/** A window's weight at sample i of n. */
type Shape = (i: number, n: number, sigma: number) => number;

const turn = (i: number, n: number): number => Math.cos((2 * Math.PI * i) / n);
const parabola = (i: number, n: number): number => 1 - ((2 * i) / n - 1) ** 2;

const SHAPES = {
  hann: (i, n) => 0.5 - 0.5 * turn(i, n),
  hamming: (i, n) => 0.54 - 0.46 * turn(i, n),
  blackman: (i, n) => 0.42 - 0.5 * turn(i, n) + 0.08 * turn(2 * i, n),
  bartlett: (i, n) => 1 - Math.abs((2 * i) / n - 1),
  connes: (i, n) => parabola(i, n) ** 2,
  cosine: (i, n) => Math.sin((Math.PI * (i + 0.5)) / (n + 1)),
  welch: parabola,
  gaussian: (i, n, sigma) => Math.exp(-0.5 * ((i - n / 2) / sigma) ** 2),
  uniform: () => 1,
} satisfies Record<string, Shape>;

/** The taper that a segment is multiplied by before its transform. */
export type WindowName = keyof typeof SHAPES;

export const WINDOW_NAMES = /* @__PURE__ */ Object.keys(SHAPES) as WindowName[];

/** The periodic form of a window, as `scipy.signal.get_window` gives it. */
export function makeWindow(name: WindowName, length: number, sigma = length / 6): Float64Array {
  const shape: Shape = SHAPES[name];
  const weights = new Float64Array(length);
  for (let i = 0; i < length; i++) weights[i] = shape(i, length, sigma);
  return weights;
}
