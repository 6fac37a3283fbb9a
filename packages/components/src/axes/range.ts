import { clampFinite, makeScale, type Range, type ScaleKind, type ScaleType } from './scale';

/** A range narrower than this, relative to its ends, has too few doubles to tell ticks apart. */
const LEAST_RELATIVE_SPAN = { linear: 1e-13, logarithmic: 1e-10 };
const LEAST_SPAN = 1e-320;
const SECOND = 1000;
const DECADES_BELOW_FOR_ZERO = 6;

export function union(ranges: readonly Range[]): Range | undefined {
  if (ranges.length === 0) return undefined;
  return [Math.min(...ranges.map(([min]) => min)), Math.max(...ranges.map(([, max]) => max))];
}

function around(centre: number, halfSpan: number, kind: ScaleKind): Range {
  const min = clampFinite(centre - halfSpan);
  return [kind === 'log' ? Math.max(min, Number.MIN_VALUE) : min, clampFinite(centre + halfSpan)];
}

/** The range itself if an axis can show it, or else the nearest that one can. */
export function showable([first, second]: Range, kind: ScaleKind): Range {
  const max = Math.max(first, second);
  let min = Math.min(first, second);
  if (kind === 'log' && max <= 0) return [1, 10];
  if (kind === 'log' && min <= 0)
    min = Math.max(max / 10 ** DECADES_BELOW_FOR_ZERO, Number.MIN_VALUE);

  const magnitude = Math.max(Math.abs(min), Math.abs(max));
  const spacing = kind === 'log' || kind === 'symlog' ? 'logarithmic' : 'linear';
  const leastSpan = Math.max(magnitude * LEAST_RELATIVE_SPAN[spacing], LEAST_SPAN);
  if (min === max && kind === 'time') return around(min, Math.max(SECOND, leastSpan), kind);
  if (min === max)
    return around(min, magnitude === 0 ? 1 : Math.max(magnitude / 10, LEAST_SPAN), kind);
  return max - min >= leastSpan ? [min, max] : around(min + (max - min) / 2, leastSpan / 2, kind);
}

/** A showable range with `fraction` of its length added at each end. */
export function withMargin(range: Range, type: ScaleType, fraction: number): Range {
  const safe = showable(range, type.kind);
  if (fraction === 0) return safe;
  const scale = makeScale(type, safe, [0, 1]);
  return [scale.fromPixel(-fraction), scale.fromPixel(1 + fraction)];
}
