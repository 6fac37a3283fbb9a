/** Each window as a function of the phase 2πi/n. */
const SHAPES = {
  hann: (phase: number): number => 0.5 - 0.5 * Math.cos(phase),
  hamming: (phase: number): number => 0.54 - 0.46 * Math.cos(phase),
  blackman: (phase: number): number => 0.42 - 0.5 * Math.cos(phase) + 0.08 * Math.cos(2 * phase),
  bartlett: (phase: number): number => 1 - Math.abs(phase / Math.PI - 1),
  uniform: (): number => 1,
};

export type WindowName = keyof typeof SHAPES;

export const WINDOW_NAMES = /* @__PURE__ */ Object.keys(SHAPES) as WindowName[];

/** The periodic form of a window, as `scipy.signal.get_window` gives it. */
export function makeWindow(name: WindowName, length: number): Float64Array {
  const shape = SHAPES[name];
  const weights = new Float64Array(length);
  for (let i = 0; i < length; i++) weights[i] = shape((2 * Math.PI * i) / length);
  return weights;
}
