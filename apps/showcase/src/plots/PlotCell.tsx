import { Plot, type PlotEvent, type PlotHandle } from '@graticule/components';
import { cloneElement, type ReactElement, type Ref } from 'react';
import { drawLayer } from '../layers/kinds';
import type { LayerSpec, PlotSpec } from '../workspace/layout';
import { changePlot } from '../workspace/layout-edits';
import { useWorkspace } from '../workspace/use-workspace';
import { plotPropsOf } from './plot-settings';

export interface MenuCall {
  plot: PlotSpec;
  /** What was under the pointer. */
  layer: LayerSpec | undefined;
  clientX: number;
  clientY: number;
}

interface PlotCellProps {
  plot: PlotSpec;
  ref: Ref<PlotHandle>;
  onMenu: ((call: MenuCall) => void) | undefined;
}

export function PlotCell({ plot, ref, onMenu }: PlotCellProps): ReactElement {
  const workspace = useWorkspace();
  const parts = plot.layers.flatMap((layer) =>
    drawLayer(workspace.store, layer).map((element, index) => ({
      layer,
      element: cloneElement(element, { key: `${layer.id} ${index}` }),
    })),
  );
  const change = (edit: (old: PlotSpec) => Partial<PlotSpec>): void =>
    workspace.change(changePlot(plot.id, (old) => ({ ...old, ...edit(old) })));

  function callMenu({ layer, clientX, clientY }: PlotEvent): void {
    onMenu?.({ plot, layer: layer && parts.at(layer.index)?.layer, clientX, clientY });
  }

  return (
    <Plot
      ref={ref}
      {...plotPropsOf(workspace.store, plot)}
      view={plot.view ?? {}}
      onViewChange={(view) => change(() => ({ view }))}
      onScaleChange={(axis, scale) =>
        change(({ style }) => ({ style: { ...style, [axis]: { ...style[axis], scale } } }))
      }
      onContextMenu={onMenu && callMenu}
    >
      {parts.map(({ element }) => element)}
    </Plot>
  );
}
