import type { Box } from '../paint/painter';
import type { PaintContext } from '../plot/layer';

/** How much is painted in any box of the frame, from a table of sums. */
class InkTable {
  readonly #frame: Box;
  readonly #sums: Uint32Array;

  /** `coverage` has a value from 0 to 255 for each pixel of the frame. */
  constructor(coverage: Uint8Array, frame: Box) {
    const { width, height } = frame;
    const sums = new Uint32Array((width + 1) * (height + 1));
    for (let y = 0; y < height; y++) {
      let inRow = 0;
      for (let x = 0; x < width; x++) {
        inRow += coverage[y * width + x];
        sums[(y + 1) * (width + 1) + x + 1] = sums[y * (width + 1) + x + 1] + inRow;
      }
    }
    this.#frame = frame;
    this.#sums = sums;
  }

  /** In wholly covered pixels. */
  within({ left, top, width, height }: Box): number {
    const frame = this.#frame;
    const clamp = (value: number, end: number): number =>
      Math.max(0, Math.min(end, Math.round(value)));
    const [x0, x1] = [left, left + width].map((x) => clamp(x - frame.left, frame.width));
    const [y0, y1] = [top, top + height].map(
      (y) => clamp(y - frame.top, frame.height) * (frame.width + 1),
    );
    const sums = this.#sums;
    return ((sums[y1 + x1] - sums[y0 + x1] - sums[y1 + x0] + sums[y0 + x0]) >>> 0) / 255;
  }
}

/** What is taken in one frame: by the data's ink, and by the text that has been placed so far. */
export interface Survey {
  ink: InkTable;
  boxes: Box[];
  /** What each layer has decided, so that an export repeats it. */
  placed: Map<object, unknown>;
}

const surveys = new WeakMap<Box, Survey>();
let isSurveying = false;

function surveyOf({ frame, coverage, layers, obstacles }: PaintContext): Survey {
  let survey = surveys.get(frame);
  isSurveying = true;
  try {
    survey ??= {
      ink: new InkTable(coverage(layers), frame),
      boxes: [...obstacles],
      placed: new Map(),
    };
  } finally {
    isSurveying = false;
  }
  surveys.set(frame, survey);
  return survey;
}

/**
 * Has `place` find room for the text of `owner`, once for each paint. It gives `undefined` while
 * the layers are being painted to find their ink, in which such text has no part.
 */
export function findRoom<T>(
  owner: object,
  context: PaintContext,
  place: (survey: Survey) => T,
): T | undefined {
  if (isSurveying) return undefined;
  const survey = surveyOf(context);
  if (!survey.placed.has(owner)) survey.placed.set(owner, place(survey));
  return survey.placed.get(owner) as T;
}

export function overlaps(a: Box, b: Box): boolean {
  return (
    a.left < b.left + b.width &&
    b.left < a.left + a.width &&
    a.top < b.top + b.height &&
    b.top < a.top + a.height
  );
}
