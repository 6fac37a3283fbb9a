'use client';

import {
  forwardRef,
  type ReactNode,
  useContext,
  useId,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { attachInteraction } from '../interaction/attach';
import { LegendKeys } from '../interaction/LegendKeys';
import { Toolbar } from '../interaction/Toolbar';
import { PlotController } from './controller';
import { Crosshair } from './cursor/Crosshair';
import { Backdrop, Decorations } from './Decorations';
import { GroupContext } from './group/PlotGroup';
import { makeHandle, type PlotHandle } from './handle';
import type { PlotOptions } from './options';
import { Overlay } from './Overlay';
import { nameOf, summaryOf } from './summary';
import { useCommitEffect } from './use-commit-effect';
import { PlotContext } from './use-layer';

/** The props of `Plot`. */
export interface PlotProps extends PlotOptions {
  /** The layers, painted in order. */
  children?: ReactNode;
  /** For the outermost element. */
  className?: string;
  /** The plot's name for screen readers. Default: its title, or what its axes are. */
  'aria-label'?: string;
  /** What a screen reader says of it. Default: its ranges and its layers. */
  description?: string;
}

/**
 * A frame with axes, whose children are its layers. Drag to zoom, Shift-drag to pan, double-click
 * to reset. It needs no provider, stylesheet or size.
 */
export const Plot = /* @__PURE__ */ forwardRef<PlotHandle, PlotProps>(function Plot(
  { children, className, 'aria-label': ariaLabel, description, ...options },
  ref,
) {
  const [plot] = useState(() => new PlotController(options));
  const group = useContext(GroupContext);
  const snapshot = useSyncExternalStore(
    plot.snapshot.subscribe,
    plot.snapshot.get,
    () => plot.firstSnapshot,
  );
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const summaryId = useId();

  useCommitEffect(() => {
    plot.layers.endCommit();
    plot.setOptions(options);
  });
  useCommitEffect(() => {
    if (!root.current || !canvas.current) return undefined;
    const detach = plot.attach(root.current, canvas.current, group);
    const stopInteraction = attachInteraction(root.current, plot);
    return () => {
      stopInteraction();
      detach();
    };
  }, [plot, group]);
  useImperativeHandle(ref, () => makeHandle(plot), [plot]);

  const { composition, controls } = snapshot;
  const variants = ['plot', options.theme, controls?.dragMode === 'pan' && 'pan'].filter(Boolean);
  return (
    <div
      ref={root}
      className={[...variants.map((name) => `graticule-${String(name)}`), className]
        .join(' ')
        .trim()}
      role="figure"
      aria-label={ariaLabel ?? nameOf(composition)}
      aria-describedby={summaryId}
      tabIndex={0}
    >
      <Backdrop composition={composition} />
      <canvas ref={canvas} width={0} height={0} />
      <Decorations composition={composition} />
      <p id={summaryId} hidden>
        {description ?? summaryOf(composition)}
      </p>
      {controls && <LegendKeys plot={plot} items={composition.legend.items} />}
      <Crosshair cursor={plot.cursor} />
      <Overlay snapshot={snapshot} />
      {controls && options.toolbar !== false && (
        <Toolbar
          plot={plot}
          composition={composition}
          {...controls}
          canSelect={Boolean(options.onSelect)}
        />
      )}
      <PlotContext.Provider value={plot}>{children}</PlotContext.Provider>
    </div>
  );
});
