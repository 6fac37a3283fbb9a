import type { AxisType, Range, Scale } from '../../axes/scale';
import { leastGap } from '../least-gap';

/** The share of its room that a figure takes: alone, and together with others at its place. */
const SHARE = { alone: 0.6, together: 0.7 };
/** From one figure's centre to the next at the same place, in their width. */
const PITCH = 1.15;
const WIDEST = 110;

function spacingOf(places: readonly number[]): number {
  const least = leastGap(Float64Array.from(places));
  return least < Infinity ? least : 1;
}

/** Gives the stretch about a place that is its own, the same for all: half the least gap to each side. */
export function roomAmong(places: readonly number[], axis: AxisType): (place: number) => Range {
  if (axis.kind === 'log') {
    const ratio = 10 ** (spacingOf(places.map(Math.log10)) / 2);
    return (place) => [place / ratio, place * ratio];
  }
  const half = axis.categories ? 0.5 : spacingOf(places) / 2;
  return (place) => [place - half, place + half];
}

export interface Slot {
  place: number;
  room: Range;
  /** Its rank among the figures at its place, and their number. */
  rank: number;
  count: number;
}

/** Where a figure stands, in pixels. Its `width` is in data, in pixels as a string, or automatic. */
export function placeFigure(
  { place, room, rank, count }: Slot,
  width: number | string | undefined,
  scale: Scale,
): { centre: number; halfWidth: number } {
  const middle = scale.toPixel(place);
  const pixelsAcross = (end: number): number => 2 * Math.abs(scale.toPixel(end) - middle);
  const share = count > 1 ? SHARE.together / count : SHARE.alone;
  const given =
    typeof width === 'number' ? pixelsAcross(place + width / 2) : parseFloat(width ?? '');
  const across = given || Math.min(WIDEST, share * pixelsAcross(room[1]));
  return { centre: middle + (rank - (count - 1) / 2) * PITCH * across, halfWidth: across / 2 };
}
