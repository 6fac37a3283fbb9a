'use client';

import { memo, type ReactElement } from 'react';
import { PlotAxis } from '../axes/PlotAxis';
import { PlotGrid } from '../axes/PlotGrid';
import { Label } from '../text/Label';
import type { Composition } from './composition';
import { SWATCH_GAP } from './legend-layout';
import { EDGE, TITLE_SIZE } from './metrics';

function DecorationsOf({ composition }: { composition: Composition }): ReactElement {
  const { width, height, fontSize, frame, x, y, title, hasGrid, legend } = composition;
  const lastBaseline = height - EDGE - 0.25 * fontSize;
  const yTitlePlace = `translate(${EDGE + 0.85 * fontSize} ${frame.top + frame.height / 2}) rotate(-90)`;

  return (
    <svg width={width} height={height} fill="currentColor" fontSize={fontSize}>
      {hasGrid && <PlotGrid x={x} y={y} frame={frame} />}
      <rect
        className="graticule-rule"
        x={frame.left - 0.5}
        y={frame.top - 0.5}
        width={frame.width + 1}
        height={frame.height + 1}
        fill="none"
        stroke="currentColor"
      />
      <PlotAxis axis={x} orientation="bottom" frame={frame} fontSize={fontSize} />
      <PlotAxis axis={y} orientation="left" frame={frame} fontSize={fontSize} />

      {title && (
        <text
          x={width / 2}
          y={EDGE + fontSize * TITLE_SIZE}
          textAnchor="middle"
          fontSize={fontSize * TITLE_SIZE}
          fontWeight={600}
        >
          {title}
        </text>
      )}
      {x.title && (
        <text x={frame.left + frame.width / 2} y={lastBaseline} textAnchor="middle">
          {x.title}
        </text>
      )}
      {y.title && (
        <text transform={yTitlePlace} textAnchor="middle">
          {y.title}
        </text>
      )}
      {x.ticks.shared && (
        <Label
          text={x.ticks.shared}
          baseSize={fontSize}
          x={frame.left + frame.width}
          y={lastBaseline}
          textAnchor="end"
        />
      )}
      {y.ticks.shared && (
        <Label text={y.ticks.shared} baseSize={fontSize} x={frame.left} y={frame.top - EDGE - 1} />
      )}

      <g className="graticule-legend">
        {legend.map(({ text, swatch }, index) => (
          <text
            key={index}
            x={swatch.left + swatch.width + SWATCH_GAP}
            y={swatch.top + swatch.height / 2 + 0.35 * fontSize}
          >
            {text}
          </text>
        ))}
      </g>
    </svg>
  );
}

/** All of a plot that is not data: the frame, axes, grid, title and the legend's text. */
export const Decorations = /* @__PURE__ */ memo(DecorationsOf);
