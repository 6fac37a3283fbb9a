'use client';

import {
  type ComponentType,
  forwardRef,
  type ForwardRefExoticComponent,
  type PropsWithoutRef,
  type RefAttributes,
  useContext,
} from 'react';
import type { PlotHandle } from '../plot/handle';
import { Plot, type PlotProps } from '../plot/Plot';
import { PlotContext } from '../plot/use-layer';

/** As a record, so that the compiler tells of one that is missing. */
const PLOT_PROPS: Record<keyof PlotProps, true> = {
  width: true,
  height: true,
  title: true,
  legend: true,
  grid: true,
  xAxis: true,
  yAxis: true,
  y2Axis: true,
  view: true,
  aspect: true,
  padding: true,
  theme: true,
  colors: true,
  defaultView: true,
  dragMode: true,
  toolbar: true,
  crosshair: true,
  onViewChange: true,
  onScaleChange: true,
  onClick: true,
  onContextMenu: true,
  onSelect: true,
  onDraw: true,
  onError: true,
  children: true,
  className: true,
  'aria-label': true,
  description: true,
};

/** A layer that brings its own `Plot` where there is none, and then takes that plot's props and `ref`. */
export type FramedLayer<Props> = ForwardRefExoticComponent<
  PropsWithoutRef<Props & PlotProps> & RefAttributes<PlotHandle>
>;

/** `defaults` gives the plot's props for when it stands alone. Its children are further layers. */
export function withFrame<Props extends object>(
  name: string,
  Layer: ComponentType<Props>,
  defaults?: (props: Props) => PlotProps,
): FramedLayer<Props> {
  const Framed = forwardRef<PlotHandle, Props & PlotProps>((given, ref) => {
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    const own = Object.fromEntries(
      entries.filter(([key]) => !Object.hasOwn(PLOT_PROPS, key)),
    ) as Props;
    const plot: PlotProps = Object.fromEntries(
      entries.filter(([key]) => Object.hasOwn(PLOT_PROPS, key)),
    );
    const layers = (
      <>
        <Layer {...own} />
        {plot.children}
      </>
    );
    if (useContext(PlotContext)) return layers;
    return (
      <Plot {...defaults?.(own)} {...plot} ref={ref}>
        {layers}
      </Plot>
    );
  });
  Framed.displayName = name;
  return Framed;
}
