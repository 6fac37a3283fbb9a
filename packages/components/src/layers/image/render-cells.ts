import type { ColorMap } from '../../color/color-map';
import type { PaintContext } from '../../plot/layer';
import { type Cells, spreadOf } from './cells';
import { keepFarthest, type Reductions } from './reduction';

let spare = /* @__PURE__ */ new Int32Array(0);

function colorRow(
  pixels: Int32Array,
  values: Float64Array,
  from: Int32Array,
  to: Int32Array,
  map: ColorMap,
  inks: Int32Array,
): void {
  let last = NaN;
  let ink = inks[map.indexOf(NaN)];
  for (let i = 0; i < values.length; i++) {
    if (values[i] !== last) ink = inks[map.indexOf((last = values[i]))];
    pixels[i] = from[i] < to[i] ? ink : 0;
  }
}

/** Paints the cells on the device's own pixels, each found through the axes, so any scale is true and crisp. */
export function paintCells(
  cells: Cells,
  reductions: Reductions,
  map: ColorMap,
  inks: Int32Array,
  context: PaintContext,
): void {
  const { painter, pixelRatio } = context;
  const across = spreadOf(cells.xEdges, context.x, pixelRatio);
  const down = spreadOf(cells.yEdges, context.y, pixelRatio);
  const level = reductions.at(across.level, down.level);
  const [width, height] = [across.from.length, down.from.length];
  // Reused, since fresh memory of this size costs more than the colouring.
  if (spare.length !== width * height) spare = new Int32Array(width * height);
  const image = spare;

  const values = new Float64Array(width);
  for (let line = 0; line < height; line++) {
    const [from, to] = [down.from[line], down.to[line]];
    const pixels = image.subarray(line * width, (line + 1) * width);
    if (from === to) {
      pixels.fill(0);
    } else if (from === down.from[line - 1] && to === down.to[line - 1]) {
      image.copyWithin(line * width, (line - 1) * width, line * width);
    } else {
      values.fill(NaN);
      for (let row = from; row < to; row++) {
        keepFarthest(
          values,
          level.values.subarray(row * level.width),
          across.from,
          across.to,
          reductions.reference,
        );
      }
      colorRow(pixels, values, across.from, across.to, map, inks);
    }
  }
  const [left, top, boxWidth, boxHeight] = [across.origin, down.origin, width, height].map(
    (length) => length / pixelRatio,
  );
  painter.image(
    { width, height, data: new Uint8ClampedArray(image.buffer) },
    { left, top, width: boxWidth, height: boxHeight },
  );
}
