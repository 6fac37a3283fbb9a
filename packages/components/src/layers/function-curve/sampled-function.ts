import { GraticuleError } from '@graticule/core';
import { floorOf, makeScale, type Range, type ScaleKind } from '../../axes/scale';
import type { Extent } from '../../plot/layer';

export type RealFunction = (x: number) => number;

const EXTENT_SAMPLES = 512;

/** A function that remembers what it gave in the last paint. */
export class SampledFunction {
  #f: RealFunction;
  #x: number[] = [];
  #y: number[] = [];
  #repaint: (() => void) | undefined;

  constructor(f: RealFunction) {
    this.#f = f;
  }

  /**
   * Takes another function, and repaints only if that would change the picture: one written inline
   * is new on every render, and would otherwise loop with an `onDraw` that sets state.
   */
  update(f: RealFunction): void {
    if (f === this.#f) return;
    this.#f = f;
    const isSame = this.#x.length > 0 && this.#x.every((x, i) => givesSame(f, x, this.#y[i]));
    if (!isSame) this.#repaint?.();
  }

  subscribe(repaint: () => void): () => void {
    this.#repaint = repaint;
    return () => (this.#repaint = undefined);
  }

  /** `count` + 1 points, evenly spaced along the axis. */
  sample(range: Range, kind: ScaleKind, count: number): { x: number[]; y: number[] } {
    const f: unknown = this.#f;
    this.#x = [];
    if (typeof f !== 'function') {
      throw new GraticuleError(
        'invalid-option',
        `FunctionCurve: f is a ${typeof f}, but must be a function of x.`,
      );
    }
    const scale = makeScale(kind, range, [0, count]);
    const x = Array.from({ length: count + 1 }, (_, i) => scale.fromPixel(i));
    const y = x.map((value) => this.#f(value));
    this.#x = x;
    this.#y = y;
    return { x, y };
  }

  extent(range: Range, xKind: ScaleKind, yKind: ScaleKind): Extent {
    const { y } = this.sample(range, xKind, EXTENT_SAMPLES);
    const shown = y.filter((value) => value > floorOf(yKind) && value < Infinity);
    return {
      range: shown.length > 0 ? [Math.min(...shown), Math.max(...shown)] : undefined,
      isFallback: true,
    };
  }
}

function givesSame(f: RealFunction, x: number, y: number): boolean {
  try {
    return Object.is(f(x), y);
  } catch {
    // The repaint meets the same error, and shows it.
    return false;
  }
}
