'use client';

import { memo, type ReactElement } from 'react';
import { PlotAxis } from '../axes/PlotAxis';
import { PlotGrid } from '../axes/PlotGrid';
import type { Box } from '../paint/painter';
import { Label } from '../text/Label';
import { MIDDLE_TO_BASELINE } from '../text/rich-text';
import type { Composition } from './layout/composition';
import { type Legend, SWATCH_GAP, SWATCH_WIDTH } from './layout/legend-layout';

interface DecorationsProps {
  composition: Composition;
}

function Border({ left, top, width, height }: Box): ReactElement {
  return (
    <rect
      className="graticule-rule"
      x={left - 0.5}
      y={top - 0.5}
      width={width + 1}
      height={height + 1}
      fill="none"
      stroke="currentColor"
    />
  );
}

function LegendText({ legend, fontSize }: { legend: Legend; fontSize: number }): ReactElement {
  return (
    <g className="graticule-legend">
      {legend.items.map(({ label, text, box, isOff }) => (
        <Label
          key={label}
          text={text}
          baseSize={fontSize}
          x={box.left + SWATCH_WIDTH + SWATCH_GAP}
          y={box.top + box.height / 2 + MIDDLE_TO_BASELINE * fontSize}
          textDecoration={isOff ? 'line-through' : undefined}
        />
      ))}
    </g>
  );
}

function DecorationsOf({ composition }: DecorationsProps): ReactElement {
  const { draft, frame, axes, texts, bars, legend } = composition;
  const { width, height, fontSize } = draft.sheet;
  return (
    <svg width={width} height={height} fill="currentColor" fontSize={fontSize} aria-hidden>
      <Border {...frame} />
      {bars.map(({ box }, index) => (
        <Border key={index} {...box} />
      ))}
      {axes.map((axis, index) => (
        <PlotAxis key={index} axis={axis} fontSize={fontSize} />
      ))}
      {texts.map(({ text, x, y, anchor, angle, size }, index) => (
        <Label
          key={index}
          text={text}
          baseSize={fontSize}
          size={size}
          textAnchor={anchor}
          transform={`translate(${x.toFixed(1)} ${y.toFixed(1)})${angle ? ` rotate(${-angle})` : ''}`}
        />
      ))}
      <LegendText legend={legend} fontSize={fontSize} />
    </svg>
  );
}

function BackdropOf({ composition }: DecorationsProps): ReactElement | null {
  const { draft, frame, axes } = composition;
  const { grid = false } = draft.settings;
  if (grid === false) return null;
  const linesOf = (name: string): number[] =>
    grid === true || grid === name ? (axes.find((axis) => axis.name === name)?.major ?? []) : [];
  return (
    <svg width={draft.sheet.width} height={draft.sheet.height} aria-hidden>
      <PlotGrid x={linesOf('x')} y={linesOf('y')} frame={frame} />
    </svg>
  );
}

/** What lies over the data: the frame, the axes, the titles and the legend's text. */
export const Decorations = /* @__PURE__ */ memo(DecorationsOf);

/** What lies under the data: the grid. */
export const Backdrop = /* @__PURE__ */ memo(BackdropOf);
