import { Column } from '@graticule/core';
import { axisType, makeScale, type Scale } from '../../axes/scale';
import type { Extent, LayerView } from '../../plot/layer';
import type { Drawing } from '../use-built-layer';

const LINEAR = { kind: 'linear' } as const;

function straightened(scale: Scale): Scale {
  const [min, max] = scale.range.map(Math.log10);
  return makeScale(LINEAR, [min, max], scale.pixels);
}

function raised(extent: Extent | undefined): Extent {
  const range = extent?.range;
  return { range: range && [10 ** range[0], 10 ** range[1]], isFlush: extent?.isFlush };
}

/** Puts an image whose x, y or both are log₁₀ of the data on the plot's log axes. */
export function inDecades(
  image: NonNullable<Drawing>,
  isLog: Record<'x' | 'y', boolean>,
): NonNullable<Drawing> {
  function within<View extends LayerView>(view: View): View {
    const [x, y] = (['x', 'y'] as const).map((axis) =>
      isLog[axis] ? straightened(view[axis]) : view[axis],
    );
    return { ...view, x, y };
  }
  const toData = (axis: 'x' | 'y', value: number): number => (isLog[axis] ? 10 ** value : value);

  return {
    ...image,
    ...(isLog.x && {
      xExtent: (context) => raised(image.xExtent?.({ ...context, x: axisType(LINEAR) })),
    }),
    ...(isLog.y && {
      yExtent: (context) => raised(image.yExtent?.({ ...context, y: axisType(LINEAR) })),
    }),
    paint: (context) => image.paint(within(context)),
    nearest(target, view) {
      const hit = image.nearest?.(target, within(view));
      return hit && { ...hit, x: toData('x', hit.x), y: toData('y', hit.y) };
    },
    data(view) {
      const [x, y, ...others] = image.data?.(view && within(view)) ?? [];
      const columnOf = (axis: 'x' | 'y', { values }: Column): Column =>
        new Column(
          values.map((value) => toData(axis, value)),
          { name: axis },
        );
      return [columnOf('x', x), columnOf('y', y), ...others];
    },
  };
}
