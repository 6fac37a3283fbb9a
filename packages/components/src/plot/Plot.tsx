'use client';

import {
  forwardRef,
  type ReactNode,
  useImperativeHandle,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import { exportPng, type PngOptions } from '../export/png';
import { exportSvg } from '../export/svg';
import { attachInteraction } from '../interaction/attach';
import { PlotController, type PlotOptions } from './controller';
import { Decorations } from './Decorations';
import { Overlay } from './Overlay';
import { useCommitEffect } from './use-commit-effect';
import { PlotContext } from './use-layer';

export interface PlotProps extends PlotOptions {
  /** The layers, painted in order. */
  children?: ReactNode;
  className?: string;
  /** The plot's name for screen readers. Default: its title, or what its axes are. */
  'aria-label'?: string;
}

/** What a `Plot`'s `ref` gives. */
export interface PlotHandle {
  /** The plot as it is shown, as a self-contained SVG document. */
  toSVG(): Promise<string>;
  toPNG(options?: PngOptions): Promise<Blob>;
}

/**
 * A frame with axes, whose children are its layers. Drag to zoom, Shift-drag to pan, double-click
 * to reset. It needs no provider, stylesheet or size.
 */
export const Plot = /* @__PURE__ */ forwardRef<PlotHandle, PlotProps>(function Plot(
  { children, className, 'aria-label': ariaLabel, ...options },
  ref,
) {
  const [plot] = useState(() => new PlotController(options));
  const snapshot = useSyncExternalStore(plot.subscribe, plot.getSnapshot, () => plot.firstSnapshot);
  const root = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useCommitEffect(() => {
    plot.layers.endCommit();
    plot.setOptions(options);
  });
  useCommitEffect(() => {
    if (!root.current || !canvas.current) return undefined;
    const detach = plot.attach(root.current, canvas.current);
    const stopInteraction = attachInteraction(root.current, plot);
    return () => {
      stopInteraction();
      detach();
    };
  }, [plot]);
  useImperativeHandle(
    ref,
    () => ({ toSVG: () => exportSvg(plot), toPNG: (png) => exportPng(plot, png) }),
    [plot],
  );

  function reset(): void {
    plot.changeView(undefined);
    root.current?.focus({ preventScroll: true });
  }

  const { title, x, y } = snapshot.composition;
  const axesName = x.title && y.title ? `${y.title} against ${x.title}` : 'Plot';
  return (
    <div
      ref={root}
      className={className ? `graticule-plot ${className}` : 'graticule-plot'}
      role="figure"
      aria-label={ariaLabel ?? (title || axesName)}
      tabIndex={0}
    >
      <Decorations composition={snapshot.composition} />
      <canvas ref={canvas} width={0} height={0} />
      <Overlay snapshot={snapshot} onReset={reset} />
      <PlotContext.Provider value={plot}>{children}</PlotContext.Provider>
    </div>
  );
});
