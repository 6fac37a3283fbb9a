import type { RichText } from '../text/rich-text';
import { linearTicks, type Ticks } from './linear-ticks';
import { logTicks } from './log-ticks';
import type { Scale } from './scale';

export const NO_TICKS: Ticks = { major: [], minor: [], shared: undefined };

export interface TickRoom {
  /** The least distance between ticks that looks calm, in pixels. */
  spacing: number;
  /** The pixels that a label takes along the axis, with the space around it. */
  sizeOf: (label: RichText) => number;
}

function overlaps({ major }: Ticks, scale: Scale, { sizeOf }: TickRoom): boolean {
  return major.some((tick, index) => {
    if (index === 0) return false;
    const before = major[index - 1];
    const distance = Math.abs(scale.toPixel(tick.value) - scale.toPixel(before.value));
    return distance < (sizeOf(tick.label) + sizeOf(before.label)) / 2;
  });
}

/** As many ticks as suit the axis's length without their labels touching, and two if two fit. */
export function chooseTicks(scale: Scale, room: TickRoom, mayOffset: boolean): Ticks {
  const make = scale.kind === 'log' ? logTicks : linearTicks;
  const length = Math.abs(scale.pixels[1] - scale.pixels[0]);
  let count = Math.max(3, Math.min(40, length / room.spacing));
  let ticks = make(scale.range, count, mayOffset);
  for (let tries = 0; ticks.major.length < 2 && tries < 4; tries++) {
    count *= 1.5;
    ticks = make(scale.range, count, mayOffset);
  }

  while (overlaps(ticks, scale, room)) {
    count /= 1.5;
    const sparser = make(scale.range, count, mayOffset);
    const thinned = { ...ticks, major: ticks.major.filter((_, index) => index % 2 === 0) };
    ticks = sparser.major.length >= 2 && count >= 1 ? sparser : thinned;
  }
  return ticks;
}
