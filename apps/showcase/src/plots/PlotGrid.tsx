import { PlotGroup, type PlotHandle } from '@graticule/components';
import { type ReactElement, type Ref, useImperativeHandle, useRef } from 'react';
import type { PlotSpec, Tab } from '../workspace/layout';
import { useWorkspace } from '../workspace/use-workspace';
import { type Figure, figureOf } from './figure';
import { linkedPlots } from './links';
import { PlotBoundary } from './PlotBoundary';
import { type MenuCall, PlotCell } from './PlotCell';

interface PlotGridProps {
  tab: Tab;
  ref?: Ref<Figure>;
  onMenu?: (call: MenuCall) => void;
}

/** Up to this many plots stand above each other, as strip charts do. */
const MOST_IN_ONE_COLUMN = 3;

function usualColumns(count: number): number {
  return count <= MOST_IN_ONE_COLUMN ? 1 : Math.max(2, Math.floor(Math.sqrt(count)));
}

export function PlotGrid({ tab, ref, onMenu }: PlotGridProps): ReactElement {
  const { store } = useWorkspace();
  const grid = useRef<HTMLDivElement>(null);
  const handles = useRef(new Map<string, PlotHandle | null>());
  const columns = tab.columns ?? usualColumns(tab.plots.length);

  useImperativeHandle(ref, () =>
    figureOf(() =>
      Array.from(grid.current?.querySelectorAll<HTMLElement>('.cell') ?? []).flatMap((cell) => {
        const handle = handles.current.get(cell.dataset.plot ?? '');
        return handle ? { handle, box: cell.getBoundingClientRect() } : [];
      }),
    ),
  );

  function cellOf(plot: PlotSpec): ReactElement {
    const menuButton = onMenu && (
      <button
        type="button"
        className="plot-menu"
        aria-label="Menu of this plot"
        onClick={({ currentTarget }) => {
          const { left, bottom } = currentTarget.getBoundingClientRect();
          onMenu({ plot, layer: undefined, clientX: left, clientY: bottom });
        }}
      >
        ⋯
      </button>
    );
    // The groups have no boxes of their own, so `order` mixes their plots in the one grid.
    const order = tab.plots.indexOf(plot);
    return (
      <div key={plot.id} className="cell" data-plot={plot.id} style={{ order }}>
        <PlotBoundary plot={plot}>
          <PlotCell
            plot={plot}
            onMenu={onMenu}
            ref={(handle) => void handles.current.set(plot.id, handle)}
          />
        </PlotBoundary>
        {menuButton}
      </div>
    );
  }

  return (
    <div
      ref={grid}
      className="plots"
      style={{ gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))` }}
    >
      {linkedPlots(store, tab).map(({ key, link, plots }) => (
        <PlotGroup key={key} link={link} className="linked">
          {plots.map(cellOf)}
        </PlotGroup>
      ))}
    </div>
  );
}
