import type { PickD3Scale } from '@visx/scale';
import type { Scale } from './scale';

const ends = (): number[] => [0, 1];

/**
 * visx's scales fail near 1e308 and on denormals, so it gets ticks in pixels and this identity. It has
 * only what visx asks of a scale, since a real one would add 5 kB to the bundle.
 */
export const pixelScale = /* @__PURE__ */ Object.assign((pixel: number) => pixel, {
  domain: ends,
  range: ends,
}) as unknown as PickD3Scale<'linear', number>;

/** The middle of the pixel in which a value lies, where a thin line is sharp. */
export function tickPixel(scale: Pick<Scale, 'toPixel'>, value: number): number {
  return Math.floor(scale.toPixel(value) + 1e-6) + 0.5;
}
