import { GraticuleError } from '@graticule/core';
import type { Pixels } from './painter';

export type Context2D = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** A canvas in main memory, from which pixels are cheap to read. */
export function scratchCanvas(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const canvas = new OffscreenCanvas(Math.max(1, width), Math.max(1, height));
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (context) return context;
  throw new GraticuleError(
    'limit-exceeded',
    `The browser gives no canvas of ${width} × ${height}.`,
  );
}

export function alphasOf(context: OffscreenCanvasRenderingContext2D): Uint8Array {
  const { width, height } = context.canvas;
  const { data } = context.getImageData(0, 0, width, height);
  const alphas = new Uint8Array(width * height);
  for (let i = 0; i < alphas.length; i++) alphas[i] = data[4 * i + 3];
  return alphas;
}

let carrier: OffscreenCanvasRenderingContext2D | undefined;

/** The pixels as something that a canvas can draw, until the next call. */
export function toDrawable({ data, width, height }: Pixels): OffscreenCanvas {
  if (carrier?.canvas.width !== width || carrier.canvas.height !== height) {
    carrier = scratchCanvas(width, height);
  }
  carrier.putImageData(new ImageData(data, width, height), 0, 0);
  return carrier.canvas;
}

const HEX = /^#[\da-f]{6}$/i;

/** A literal CSS colour as the word that it is in an image's data: red in the lowest byte, alpha in the highest. */
export function packColor(color: string): number {
  if (HEX.test(color)) {
    const rgb = parseInt(color.slice(1), 16);
    return (0xff << 24) | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);
  }
  const context = scratchCanvas(1, 1);
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  return new Int32Array(context.getImageData(0, 0, 1, 1).data.buffer)[0];
}
