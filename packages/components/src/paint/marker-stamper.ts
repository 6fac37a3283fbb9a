import { drawMarker } from './canvas-marker';
import { type Marker, MARKER_REACH, markerAt } from './marker-shapes';
import type { Appearance, MarkerStyle } from './painter';
import { alphasOf, type Context2D, packColor, scratchCanvas, toDrawable } from './scratch-canvas';

/** The pixels that one part of a marker touches, as steps from its centre in the image. */
interface Stamp {
  offsets: Int32Array;
  alphas: Uint8Array;
}

let spare = /* @__PURE__ */ new Int32Array(0);

/** Reused, since fresh memory of this size costs more than the stamping. */
function blankImage(length: number): Int32Array<ArrayBuffer> {
  if (spare.length === length) return spare.fill(0);
  spare = new Int32Array(length);
  return spare;
}

/** `color` at `alpha` over `below`; neither is premultiplied. */
function blend(below: number, color: number, alpha: number): number {
  const through = ((below >>> 24) * (255 - alpha) * 257 + 32_768) >>> 16;
  const total = alpha + through;
  if (through === 0 || (below & 0xffffff) === color) return color | (total << 24);
  const share = (alpha << 8) / total;
  const own = share | 0;
  const redAndBlue =
    (Math.imul(color & 0xff00ff, own) + Math.imul(below & 0xff00ff, 256 - own)) | 0;
  const green = (color & 0xff00) * own + (below & 0xff00) * (256 - own);
  const mixed = (((redAndBlue + 0x800080) >>> 8) & 0xff00ff) | (((green + 0x8000) >>> 8) & 0xff00);
  return mixed | (total << 24);
}

function press(
  image: Int32Array,
  centre: number,
  stamp: Stamp,
  ink: number,
  opacity: number,
): void {
  const { offsets, alphas } = stamp;
  const color = ink & 0xffffff;
  const solid = color | (0xff << 24);
  const strength = Math.round(((ink >>> 24) * opacity * 256) / 255);
  for (let i = 0; i < offsets.length; i++) {
    const at = centre + offsets[i];
    const below = image[at];
    if (below === solid) continue;
    const alpha = (alphas[i] * strength + 128) >> 8;
    if (alpha > 0) image[at] = blend(below, color, alpha);
  }
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

/**
 * Paints a crowd of small markers by copying pixels, each centred on a device pixel. A canvas
 * takes microseconds for each path, however small.
 */
export function stampMarkers(
  context: Context2D,
  points: ArrayLike<number>,
  style: MarkerStyle,
  largestSize: number,
  { fontFamily, resolveColor }: Appearance,
): void {
  const { a: ratio, e: shiftX, f: shiftY } = context.getTransform();
  const reach = Math.ceil((MARKER_REACH * largestSize + (style.strokeWidth ?? 1)) * ratio);
  const width = context.canvas.width + 4 * reach;
  const height = context.canvas.height + 4 * reach;
  const image = blankImage(width * height);

  function cut(part: Marker): Stamp {
    const side = 2 * reach + 1;
    const sprite = scratchCanvas(side, side);
    sprite.setTransform(ratio, 0, 0, ratio, side / 2, side / 2);
    drawMarker(sprite, part, 0, 0, fontFamily);
    const alphas = alphasOf(sprite);
    const touched = Array.from(alphas.keys()).filter((i) => alphas[i] > 0);
    const offsetOf = (i: number): number =>
      (Math.floor(i / side) - reach) * width + (i % side) - reach;
    return {
      offsets: Int32Array.from(touched, offsetOf),
      alphas: Uint8Array.from(touched, (i) => alphas[i]),
    };
  }

  const stamps = new Map<string, [inside: Stamp, outline: Stamp]>();
  function stampsFor(marker: Marker): [inside: Stamp, outline: Stamp] {
    const size = Math.round(2 * marker.size * ratio) / (2 * ratio);
    return remember(stamps, `${marker.shape}${size}`, () => [
      cut({ ...marker, size, stroke: undefined }),
      cut({ ...marker, size, fill: undefined }),
    ]);
  }
  const inks = new Map<string, number>();
  const inkOf = (color: string | undefined): number =>
    color === undefined ? 0 : remember(inks, color, () => packColor(resolveColor(color)));

  const variesInForm = (style.sizes ?? style.shapes) !== undefined;
  const varies = variesInForm || style.colors !== undefined;
  let marker = markerAt(style, 0);
  let [inside, outline] = stampsFor(marker);
  let [fill, stroke] = [inkOf(marker.fill), inkOf(marker.stroke)];
  for (let i = 0; 2 * i < points.length; i++) {
    const column = Math.floor(points[2 * i] * ratio + shiftX) + 2 * reach;
    const row = Math.floor(points[2 * i + 1] * ratio + shiftY) + 2 * reach;
    if (!(column >= reach && column < width - reach && row >= reach && row < height - reach))
      continue;
    if (varies) {
      marker = markerAt(style, i);
      fill = inkOf(marker.fill);
      stroke = inkOf(marker.stroke);
      if (variesInForm) [inside, outline] = stampsFor(marker);
    }
    const opacity = style.opacities?.[i] ?? marker.opacity;
    if (fill !== 0) press(image, row * width + column, inside, fill, opacity);
    if (stroke !== 0) press(image, row * width + column, outline, stroke, opacity);
  }

  const drawable = toDrawable({ width, height, data: new Uint8ClampedArray(image.buffer) });
  context.save();
  context.resetTransform();
  context.globalAlpha = 1;
  context.drawImage(drawable, -2 * reach, -2 * reach);
  context.restore();
}
