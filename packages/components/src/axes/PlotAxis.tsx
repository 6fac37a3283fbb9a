'use client';

import { Axis } from '@visx/axis';
import { memo, type ReactElement } from 'react';
import type { Box } from '../paint/painter';
import type { AxisLayout } from '../plot/composition';
import { TICK_LABEL_GAP } from '../plot/metrics';
import { Label } from '../text/Label';
import { pixelScale, tickPixel } from './pixel-scale';

interface PlotAxisProps {
  axis: AxisLayout;
  orientation: 'bottom' | 'left';
  frame: Box;
  fontSize: number;
}

const MAJOR_LENGTH = 6;
const MINOR_LENGTH = 3;

/** Tick marks pointing inward from both sides of a frame that is `depth` across, as a path. */
function marksPath(pixels: readonly number[], length: number, depth: number, isX: boolean): string {
  const marks = pixels.map((at) =>
    isX
      ? `M${at} 0v${-length}M${at} ${-depth}v${length}`
      : `M0 ${at}h${length}M${depth} ${at}h${-length}`,
  );
  return marks.join('');
}

function AxisOf({ axis, orientation, frame, fontSize }: PlotAxisProps): ReactElement {
  const { scale, ticks } = axis;
  const isX = orientation === 'bottom';
  const depth = isX ? frame.height : frame.width;
  const major = ticks.major.map(({ value }) => tickPixel(scale, value));
  const minor = ticks.minor.map((value) => tickPixel(scale, value));
  const marks =
    marksPath(major, MAJOR_LENGTH, depth, isX) + marksPath(minor, MINOR_LENGTH, depth, isX);

  return (
    <Axis
      axisClassName={isX ? 'graticule-x-axis' : 'graticule-y-axis'}
      orientation={orientation}
      scale={pixelScale}
      left={isX ? 0 : frame.left}
      top={isX ? frame.top + frame.height : 0}
      tickValues={major}
      tickFormat={String}
      tickLength={TICK_LABEL_GAP}
    >
      {({ ticks: placed }) => (
        <g textAnchor={isX ? 'middle' : 'end'}>
          <path className="graticule-rule" d={marks} fill="none" stroke="currentColor" />
          {placed.map(({ index, to }) => (
            <Label
              // Kept by value and moved by a transform, so that the browser need not set it anew.
              key={ticks.major[index].value}
              text={ticks.major[index].label}
              baseSize={fontSize}
              transform={`translate(${to.x} ${to.y + Math.round(fontSize * (isX ? 0.9 : 0.35))})`}
            />
          ))}
        </g>
      )}
    </Axis>
  );
}

function appearanceOf({ axis: { scale, ticks }, frame, fontSize }: PlotAxisProps): string {
  return JSON.stringify([scale.kind, scale.range, ticks.major, frame, fontSize]);
}

/** An axis's ticks and labels. While one axis is zoomed, the other is not rendered again. */
export const PlotAxis = /* @__PURE__ */ memo(
  AxisOf,
  (before, after) => appearanceOf(before) === appearanceOf(after),
);
