import { formatNumber, formatValue } from '../../axes/format-value';
import type { Scale } from '../../axes/scale';
import type { Point } from '../../paint/painter';
import type { Quantity } from '../layer';
import type { Composition } from '../layout/composition';
import type { Found } from './find';

/** The text beside the crosshair. */
export interface Readout {
  heading: string;
  lines: string[];
}

const OTHER_DIGITS = 6;

function lineOf(label: string, text: string, unit = ''): string {
  return `${label}: ${text} ${unit}`.trim();
}

function valueLine(
  axis: string,
  value: number,
  scale: Scale,
  { label = '', unit }: Quantity,
): string {
  return lineOf(label || axis, formatValue(value, scale), scale.kind === 'time' ? '' : unit);
}

export function readPoint({ draft }: Composition, { entry, view, hit }: Found): Readout {
  const own = entry.attempt((layer) => layer.quantities?.()) ?? {};
  const plans = { x: draft.x, y: draft[entry.axis] ?? draft.y };
  const known = (['x', 'y'] as const).filter((axis) => !Number.isNaN(hit[axis]));
  const coordinates = known.map((axis) => {
    const { options, label, unit } = plans[axis];
    const names = {
      label: label || own[axis]?.label,
      unit: options.unit ?? own[axis]?.unit ?? unit,
    };
    return valueLine(axis, hit[axis], view[axis], names);
  });
  const others = (hit.values ?? []).map(({ label, value, unit }) =>
    lineOf(label, typeof value === 'number' ? formatNumber(value, OTHER_DIGITS) : value, unit),
  );
  const heading = [entry.label, hit.label].filter(Boolean).join(': ');
  return { heading, lines: [...coordinates, ...others] };
}

/** For a place with no point near it. */
export function readPlace({ draft, scales }: Composition, pixel: Partial<Point>): Readout {
  const lines = (['x', 'y'] as const).flatMap((axis) => {
    const at = pixel[axis];
    return at === undefined
      ? []
      : valueLine(axis, scales[axis].fromPixel(at), scales[axis], draft[axis]);
  });
  return { heading: '', lines };
}
