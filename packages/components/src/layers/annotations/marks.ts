import { demand } from '../../axes/axis-options';
import type { AxisType } from '../../axes/scale';
import type { Extent, LayerProps } from '../../plot/layer';
import type { Drawing } from '../use-built-layer';

/** A note on the data is in the text's colour, and takes none of the series'. */
export function inText<Props extends LayerProps>(props: Props): Props {
  return { ...props, color: props.color ?? 'currentColor' };
}

/** NaN is a place that is not known yet, and draws nothing. */
export function checkPlace(option: string, place: unknown): void {
  const { x, y } = (place ?? {}) as { x?: unknown; y?: unknown };
  const isPlace = typeof x === 'number' && typeof y === 'number';
  demand(isPlace, option, place, 'two numbers, such as { x: 1, y: 2 }');
}

function spanOf(values: readonly number[], { floor }: AxisType): Extent {
  const shown = values.filter((value) => value > floor && value < Infinity);
  return { range: shown.length > 0 ? [Math.min(...shown), Math.max(...shown)] : undefined };
}

/** The extents of a note that stands at these values. */
export function extentsAt(
  xs: readonly number[],
  ys: readonly number[],
): Pick<NonNullable<Drawing>, 'xExtent' | 'yExtent'> {
  return {
    xExtent: ({ x }) => ({ ...spanOf(xs, x), isNote: true }),
    yExtent({ x, y, isVisibleOnly }) {
      const isInView = xs.length === 0 || xs.some((at) => at >= x.range[0] && at <= x.range[1]);
      return { ...spanOf(isVisibleOnly && !isInView ? [] : ys, y), isNote: true };
    },
  };
}
