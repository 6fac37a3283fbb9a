'use client';

import { Axis } from '@visx/axis';
import { memo, type ReactElement } from 'react';
import { isHorizontal } from '../plot/layout/guide';
import { TICK_LABEL_GAP } from '../plot/layout/metrics';
import type { PlacedAxis } from '../plot/layout/place-guide';
import { Label } from '../text/Label';
import { MIDDLE_TO_BASELINE } from '../text/rich-text';
import { pixelScale } from './pixel-scale';

interface PlotAxisProps {
  axis: PlacedAxis;
  fontSize: number;
}

const MAJOR_LENGTH = 6;
const MINOR_LENGTH = 3;
/** For each side: which end of a label is at its tick, and how far below that its baseline is, in font sizes. */
const LABELS = {
  top: { anchor: 'middle', drop: -0.1 },
  bottom: { anchor: 'middle', drop: 0.9 },
  left: { anchor: 'end', drop: MIDDLE_TO_BASELINE },
  right: { anchor: 'start', drop: MIDDLE_TO_BASELINE },
} as const;

/** Tick marks that point inward, also from the opposite side if they are mirrored, as a path. */
function marksPath(
  { side, mirror }: PlacedAxis,
  pixels: readonly number[],
  length: number,
): string {
  const inward = side === 'top' || side === 'left' ? 1 : -1;
  const starts = mirror === undefined ? [0] : [0, mirror - length];
  const mark = (at: number, start: number): string =>
    isHorizontal(side)
      ? `M${at} ${inward * start}v${inward * length}`
      : `M${inward * start} ${at}h${inward * length}`;
  return starts.map((start) => pixels.map((at) => mark(at, start)).join('')).join('');
}

function AxisOf({ axis, fontSize }: PlotAxisProps): ReactElement {
  const { name, side, at, major, minor, labels, isSlanted } = axis;
  const { anchor, drop } = LABELS[side];
  const marks = marksPath(axis, major, MAJOR_LENGTH) + marksPath(axis, minor, MINOR_LENGTH);
  const turn = isSlanted ? ' translate(4 -3) rotate(-45)' : '';

  return (
    <Axis
      axisClassName={`graticule-${name}-axis`}
      orientation={side}
      scale={pixelScale}
      left={isHorizontal(side) ? 0 : at}
      top={isHorizontal(side) ? at : 0}
      tickValues={labels.map(({ pixel }) => pixel)}
      tickFormat={String}
      tickLength={TICK_LABEL_GAP}
    >
      {({ ticks: placed }) => (
        <g textAnchor={isSlanted ? 'end' : anchor}>
          <path className="graticule-rule" d={marks} fill="none" stroke="currentColor" />
          {placed.map(({ index, to }) => (
            <g
              // Kept by value and moved by a group, so that the browser need not set the text anew.
              key={labels[index].value}
              transform={`translate(${to.x} ${to.y + Math.round(fontSize * drop)})${turn}`}
            >
              <Label text={labels[index].text} baseSize={fontSize} />
            </g>
          ))}
        </g>
      )}
    </Axis>
  );
}

/** An axis's ticks and labels. While one axis is zoomed, the other is not rendered again. */
export const PlotAxis = /* @__PURE__ */ memo(
  AxisOf,
  (before, after) => JSON.stringify(before) === JSON.stringify(after),
);
