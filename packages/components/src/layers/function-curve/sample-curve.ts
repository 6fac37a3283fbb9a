import { makeScale, type Range, type Scale } from '../../axes/scale';
import { Pen } from '../../paint/pen';
import type { Extent, LayerView, YExtentContext } from '../../plot/layer';

export type RealFunction = (x: number) => number;

/** A segment is halved until its middle is this near the curve, in pixels. */
const TOLERANCE = 0.2;
/** At most this often, from a width of one pixel. A jump that is still there then is a break. */
const DEEPEST = 24;
/** A curve that is merely rough, as sin(1/x) is, gets no more samples than this in a pixel. */
const BUDGET = 80;
const LEAST_JUMP = 2;
const EXTENT_SAMPLES = 512;

interface Sample {
  x: number;
  y: number;
}

/** The graph as a polyline: a sample in each pixel, and more where it bends. It is broken at poles and jumps. */
export function traceCurve(
  f: RealFunction,
  [min, max]: Range,
  { x, y, frame }: LayerView,
): number[] {
  const pen = new Pen(frame);
  const sampleAt = (pixel: number): Sample => ({ x: pixel, y: y.toPixel(f(x.fromPixel(pixel))) });
  const sideOf = (pixel: number): number =>
    Number(pixel > frame.top + frame.height) - Number(pixel < frame.top);
  let budget = 0;

  function draw(from: Sample, to: Sample, depth: number): void {
    if (depth === DEEPEST && Math.abs(to.y - from.y) > LEAST_JUMP) pen.moveTo(NaN, NaN);
    if (depth === DEEPEST || budget-- <= 0 || (Number.isNaN(from.y) && Number.isNaN(to.y))) {
      pen.lineTo(to.x, to.y);
      return;
    }
    const middle = sampleAt((from.x + to.x) / 2);
    const side = sideOf(middle.y);
    const isUnseen = side !== 0 && sideOf(from.y) === side && sideOf(to.y) === side;
    // A steep segment is as good as straight while its middle is well between its ends.
    const slack = Math.max(TOLERANCE, Math.abs(to.y - from.y) / 8);
    if (isUnseen || Math.abs(middle.y - (from.y + to.y) / 2) <= slack) {
      pen.lineTo(to.x, to.y);
      return;
    }
    draw(from, middle, depth + 1);
    draw(middle, to, depth + 1);
  }

  const [start, end] = [x.toPixel(min), x.toPixel(max)];
  const count = Math.max(1, Math.ceil(Math.abs(end - start)));
  let last = { x: start, y: y.toPixel(f(min)) };
  pen.moveTo(last.x, last.y);
  for (let step = 1; step <= count; step++) {
    const next =
      step === count
        ? { x: end, y: y.toPixel(f(max)) }
        : sampleAt(start + ((end - start) * step) / count);
    budget = BUDGET;
    draw(last, next, 0);
    last = next;
  }
  return pen.points;
}

/** Whether |f| grows without bound near a sample, found by closing in on its greatest value. */
function hasPoleNear(f: RealFunction, scale: Scale, pixel: number): boolean {
  const sizeAt = (at: number): number =>
    Math.abs(f(scale.fromPixel(Math.max(0, Math.min(EXTENT_SAMPLES, at))))) || 0;
  let best = pixel;
  let halfway = 0;
  for (let round = 1; round <= 30; round++) {
    const step = 2 ** -round;
    best = [best - step, best + step].reduce((a, b) => (sizeAt(b) > sizeAt(a) ? b : a), best);
    if (round === 15) halfway = sizeAt(best);
  }
  return (
    sizeAt(best) > 30 * halfway || sizeAt(best) > 1e6 * sizeAt(pixel) || sizeAt(best) === Infinity
  );
}

/** What the graph spans. Beside a pole that would be arbitrary, so its bulk is taken instead. */
export function curveExtent(f: RealFunction, range: Range, { x, y }: YExtentContext): Extent {
  const scale = makeScale(x, range, [0, EXTENT_SAMPLES]);
  const all = new Float64Array(EXTENT_SAMPLES + 1).map((_, i) => f(scale.fromPixel(i)));
  const sorted = all.filter((value) => value > y.floor && value < Infinity).sort();
  if (sorted.length === 0) return { range: undefined };

  const cut = Math.floor(0.04 * sorted.length);
  const [least, greatest] = [sorted[0], sorted[sorted.length - 1]];
  const [low, high] = [sorted[cut], sorted[sorted.length - 1 - cut]];
  const isSpiky = greatest - least > 3 * (high - low) && y.kind !== 'log';
  const endsInPole = (value: number): boolean =>
    isSpiky && hasPoleNear(f, scale, all.indexOf(value));
  return {
    range: [endsInPole(least) ? low : least, endsInPole(greatest) ? high : greatest],
    sample: () => sorted,
  };
}
