import type { ExtentContext } from '../plot/layer';
import { Memo } from './memo';
import { widen } from './series/extents';
import type { Drawing } from './use-built-layer';

type Ready = NonNullable<Drawing>;

/** Whether each axis is logarithmic, which decides how data is binned. */
export interface Spacing {
  x: 'linear' | 'log';
  y: 'linear' | 'log';
}

export function spacingOf({ x, y }: Pick<ExtentContext, 'x' | 'y'>): Spacing {
  return { x: x.kind === 'log' ? 'log' : 'linear', y: y.kind === 'log' ? 'log' : 'linear' };
}

/**
 * The drawing of something that is computed from live data. It is built in a paint, so once a frame
 * at most, and again only when `state` gives another object or an axis changes its spacing.
 */
export function derivedDrawing(
  state: () => unknown,
  build: (spacing: Spacing) => Drawing,
  own: Pick<Ready, 'quantities' | 'defaultLabel' | 'subscribe'>,
): Ready {
  const memo = new Memo<Drawing>();
  let spacing: Spacing = { x: 'linear', y: 'linear' };
  function current(context?: ExtentContext): Drawing {
    if (context) spacing = spacingOf(context);
    return memo.get([state(), spacing.x, spacing.y], () => build(spacing));
  }
  return {
    ...own,
    xExtent: (context) => current(context)?.xExtent?.(context) ?? { range: undefined },
    yExtent: (context) => current(context)?.yExtent?.(context) ?? { range: undefined },
    paint: (context) => current(context)?.paint(context),
    paintSwatch: (painter, box, color) => current()?.paintSwatch?.(painter, box, color),
    colorBar: () => current()?.colorBar?.(),
    nearest: (target, view) => current(view)?.nearest?.(target, view),
    data: (view) => current(view)?.data?.(view) ?? [],
    summary: () => current()?.summary?.() ?? '',
    neighbor: (index, direction, view) => current(view)?.neighbor?.(index, direction, view),
  };
}

/** Several drawings as one, painted in order. The crosshair and the files go by `main`. */
export function overlaid(main: Drawing, ...parts: Drawing[]): Drawing {
  const all = parts.filter((part) => part !== undefined);
  const nothing = { range: undefined };
  return (
    main && {
      ...main,
      xExtent: (context) =>
        widen(
          main.xExtent?.(context) ?? nothing,
          ...all.map((part) => part.xExtent?.(context).range),
        ),
      yExtent: (context) =>
        widen(
          main.yExtent?.(context) ?? nothing,
          ...all.map((part) => part.yExtent?.(context).range),
        ),
      paint: (context) => all.forEach((part) => part.paint(context)),
      paintSwatch: (painter, box, color) =>
        all.forEach((part) => part.paintSwatch?.(painter, box, color)),
    }
  );
}
