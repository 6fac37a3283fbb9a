import { clampedPixel } from '../../axes/scale';
import type { Box, Painter } from '../../paint/painter';
import type { LayerView } from '../../plot/layer';
import type { Filling } from '../styles';

/** Far enough to keep the slope of an edge that leaves the frame, and near enough for a canvas. */
const FAR = 1e5;

type Section = [x: number, low: number, high: number];

/** The area between two curves, broken wherever either is missing. */
export class BandShape {
  readonly #view: LayerView;
  readonly #runs: Section[][] = [[]];

  constructor(view: LayerView) {
    this.#view = view;
  }

  /** In data. What a log axis cannot show runs to the frame. */
  add(at: number, low: number, high: number): void {
    const { x, y } = this.#view;
    const run = this.#runs[this.#runs.length - 1];
    const pixelOf = (value: number): number =>
      clampedPixel(y, value, value <= y.floor ? 8 : Infinity);
    const section: Section = [x.toPixel(at), pixelOf(low), pixelOf(high)];
    if (Number.isFinite(section[0] + section[1] + section[2])) run.push(section);
    else this.lift();
  }

  /** Leaves a gap before the next section. */
  lift(): void {
    if (this.#runs[this.#runs.length - 1].length > 0) this.#runs.push([]);
  }

  paint(painter: Painter, { inside, outline }: Filling): void {
    const rings: number[] = [];
    const edges: number[] = [];
    for (const run of this.#runs.filter(({ length }) => length > 1)) {
      const cut = cutEnds(run, this.#view.frame);
      const upper = cut.flatMap(([x, , high]) => [x, near(high)]);
      const lower = cut.reverse().flatMap(([x, low]) => [x, near(low)]);
      for (const value of [...upper, ...lower, NaN, NaN]) rings.push(value);
      for (const value of [...upper, NaN, NaN, ...lower, NaN, NaN]) edges.push(value);
    }
    if (inside) painter.polygon(rings, inside);
    if (outline) painter.polyline(edges, outline);
  }
}

function near(pixel: number): number {
  return Math.max(-FAR, Math.min(FAR, pixel));
}

/** After a deep zoom the first and last section lie far outside; they are moved in along their edges. */
function cutEnds(run: readonly Section[], { left, width }: Box): Section[] {
  return run.map((section, index) => {
    const x = Math.max(left - width, Math.min(left + 2 * width, section[0]));
    const inner = run[index === 0 ? 1 : index - 1];
    if (x === section[0] || inner[0] === section[0]) return [x, section[1], section[2]];
    const share = Math.min(1, Math.max(0, (x - section[0]) / (inner[0] - section[0])));
    const between = (part: 1 | 2): number => section[part] + share * (inner[part] - section[part]);
    return [x, between(1), between(2)];
  });
}
