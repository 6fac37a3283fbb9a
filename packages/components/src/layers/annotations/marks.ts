import type { AxisType } from '../../axes/scale';
import type { Extent, LayerProps } from '../../plot/layer';
import type { Drawing } from '../use-built-layer';

/** A note on the data is in the text's colour, and takes none of the series'. */
export function inText<Props extends LayerProps>(props: Props): Props {
  return { ...props, color: props.color ?? 'currentColor' };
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
