import { scaleLinear } from '@visx/scale';
import type { Scale } from './scale';

/** visx's scales fail near 1e308 and on denormals, so it gets ticks in pixels and this identity. */
export const pixelScale = /* @__PURE__ */ scaleLinear<number>({ domain: [0, 1], range: [0, 1] });

/** The middle of the pixel in which a value lies, where a thin line is sharp. */
export function tickPixel(scale: Pick<Scale, 'toPixel'>, value: number): number {
  return Math.floor(scale.toPixel(value) + 1e-6) + 0.5;
}
