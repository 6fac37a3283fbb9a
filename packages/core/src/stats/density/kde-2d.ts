import type { Values } from '../../arrays/column';
import type { FullGrid } from '../../arrays/grid';
import { checkInteger, checkOptionNames, checkPositive, checkRange } from '../../errors/check';
import { completeRows } from '../complete-rows';
import { extentOf } from '../extent';
import { spreadOf } from './bandwidth';
import { type Kernel, kernelShape, type KernelShape } from './kernels';

/** How `kde2d` treats one axis. */
export interface Kde2dAxis {
  /** Default s n^(−1/6). */
  bandwidth?: number;
  /** How many points. Default 128. */
  at?: number;
  /** Default: the data, and as much on each side as the kernel needs to die away. */
  range?: readonly [min: number, max: number];
}

/** The options of `kde2d`. */
export interface Kde2dOptions {
  /** Along each axis. Default `gaussian`. */
  kernel?: Kernel;
  x?: Kde2dAxis;
  y?: Kde2dAxis;
}

/** What `kde2d` gives: the density, as a grid. */
export interface Kde2dResult extends FullGrid {
  bandwidth: { x: number; y: number };
}

const MAX_POINTS = 4096;

/** One axis of the grid, and one value's kernel along it. */
class Axis {
  readonly bandwidth: number;
  readonly origin: number;
  readonly step: number;
  /** After `spread`, the kernel at the points [from, to). */
  readonly weights: Float64Array;
  from = 0;
  to = 0;
  readonly #shape: KernelShape;

  constructor(where: string, samples: Float64Array, shape: KernelShape, options: Kde2dAxis = {}) {
    checkOptionNames(where, options, ['bandwidth', 'at', 'range']);
    const { count, min, max } = extentOf(samples);
    const { at = 128, bandwidth = spreadOf(where, samples) * Math.max(1, count) ** (-1 / 6) } =
      options;
    checkInteger(where, 'at', at, 2, MAX_POINTS);
    checkPositive(where, 'bandwidth', bandwidth);
    const margin = bandwidth * shape.margin;
    const range = options.range ?? (count > 0 ? [min - margin, max + margin] : [0, 1]);
    checkRange(where, 'range', range);

    this.bandwidth = bandwidth;
    this.origin = range[0];
    this.step = (range[1] - range[0]) / (at - 1);
    this.weights = new Float64Array(at);
    this.#shape = shape;
  }

  spread(value: number): void {
    const { origin, step, bandwidth, weights } = this;
    const { tail, density } = this.#shape;
    this.from = Math.max(0, Math.floor((value - tail * bandwidth - origin) / step));
    this.to = Math.min(weights.length, Math.ceil((value + tail * bandwidth - origin) / step) + 1);
    for (let i = this.from; i < this.to; i++) {
      weights[i] = density((origin - value + i * step) / bandwidth) / bandwidth;
    }
  }
}

/** The density Σ K((x − xᵢ)/hx)·K((y − yᵢ)/hy)/(n hx hy) on a grid, summed exactly. */
export function kde2d(xValues: Values, yValues: Values, options: Kde2dOptions = {}): Kde2dResult {
  checkOptionNames('kde2d', options, ['kernel', 'x', 'y']);
  const shape = kernelShape('kde2d', options.kernel ?? 'gaussian');
  const data = completeRows('kde2d', xValues, yValues);
  const x = new Axis('kde2d x', data.x, shape, options.x);
  const y = new Axis('kde2d y', data.y, shape, options.y);
  const width = x.weights.length;
  const sums = new Float64Array(width * y.weights.length);

  let count = 0;
  for (let row = 0; row < data.x.length; row++) {
    if (!Number.isFinite(data.x[row])) continue;
    count++;
    x.spread(data.x[row]);
    y.spread(data.y[row]);
    const { from, to, weights } = x;
    for (let iy = y.from; iy < y.to; iy++) {
      const weight = y.weights[iy];
      for (let ix = from; ix < to; ix++) sums[iy * width + ix] += weight * weights[ix];
    }
  }
  return {
    values: sums.map((sum) => sum / count),
    width,
    height: y.weights.length,
    x0: x.origin,
    y0: y.origin,
    dx: x.step,
    dy: y.step,
    bandwidth: { x: x.bandwidth, y: y.bandwidth },
  };
}
