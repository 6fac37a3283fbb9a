import type { Outline } from './bare-sql';
import type { Range } from './views';

/** What a plot held when it said that it was drawn. */
export interface Picture {
  range: Range;
  pixels: number;
  x: Float64Array;
  y: Float64Array;
}

function outlineOf({ range: [min, max], pixels, x, y }: Picture): Outline {
  const outline: Outline = new Map();
  x.forEach((at, point) => {
    const pixel = Math.floor(((at - min) * pixels) / (max - min));
    const [low, high] = outline.get(pixel) ?? [Infinity, -Infinity];
    outline.set(pixel, [Math.min(low, y[point]), Math.max(high, y[point])]);
  });
  return outline;
}

/** A tile's buckets are not the pixels, so a value may lie in the pixel beside its own. */
function covers(outer: Outline, inner: Outline, pixel: number): boolean {
  const [low, high] = inner.get(pixel) ?? [NaN, NaN];
  const near = [pixel - 1, pixel, pixel + 1].flatMap((each) => outer.get(each) ?? []);
  return Math.min(...near) <= low && high <= Math.max(...near);
}

/** A time means nothing if the line was still blank or coarse when it ended. */
export function checkAgreement(picture: Picture, bare: Outline): void {
  const drawn = outlineOf(picture);
  for (let pixel = 1; pixel < picture.pixels - 1; pixel++) {
    if (covers(drawn, bare, pixel) && covers(bare, drawn, pixel)) continue;
    throw new Error(
      `In the view ${picture.range.join(' to ')}, the line and the bare query differ at pixel ${pixel}.`,
    );
  }
}
