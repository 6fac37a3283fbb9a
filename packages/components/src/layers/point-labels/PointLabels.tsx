'use client';

import { formatNumber } from '../../axes/format-value';
import { isInside } from '../../plot/cursor/find';
import type { Hit, Layer, PaintContext } from '../../plot/layer';
import { rowsOnBars } from '../bars/rows-on-bars';
import { findRoom } from '../free-space';
import type { PairedColumns } from '../series/paired-columns';
import { indicesWithin, type Rows, xAt } from '../series/rows';
import type { SeriesProps } from '../series/Series';
import { seriesDrawing } from '../series/series-drawing';
import { type SeriesInputs, useSeries, useSeriesProps } from '../series/use-series';
import { type LayerData, useTrack } from '../series/use-track';
import { type Drawing, useBuiltLayer } from '../use-built-layer';
import { placeLabels, type Wish } from './place-labels';

/** The props of `PointLabels`. */
export interface PointLabelsProps extends SeriesProps {
  /** Each point's text: strings, or a column. An empty or missing one has no label. Default: its y. */
  text?: LayerData;
}

const SIZE = 0.92;
const PADDING = 2;
/** No frame has room for more. */
const MOST_LABELS = 400;

function textAt(columns: PairedColumns, index: number): string {
  const { extra, y } = columns.rows;
  const value = (extra.text ?? y).values[index];
  const { categories } = columns.column(extra.text ? 'text' : 'y') ?? {};
  return Number.isNaN(value) ? '' : (categories?.[value] ?? formatNumber(value, 4));
}

function wishesOf(columns: PairedColumns, rows: Rows, context: PaintContext): Wish[] {
  const { x, y, frame, painter, fontSize } = context;
  const [from, to] = indicesWithin(rows, ...x.range);
  const wishes: Wish[] = [];
  for (let index = from; index < to && wishes.length < MOST_LABELS; index++) {
    const point = { x: x.toPixel(xAt(rows, index)), y: y.toPixel(rows.y.values[index]) };
    const text = isInside(frame, point) ? textAt(columns, index) : '';
    if (text === '') continue;
    wishes.push({
      ...point,
      text,
      width: SIZE * painter.measure(text) + 2 * PADDING,
      height: SIZE * fontSize + PADDING,
    });
  }
  return wishes;
}

/** It is a little nearer than the marker at the same place if it has a label to add, and otherwise a little farther. */
function named(columns: PairedColumns, hit: Hit | undefined): Hit | undefined {
  if (hit?.index === undefined) return undefined;
  const label = columns.rows.extra.text ? textAt(columns, hit.index) : '';
  return { ...hit, label, values: [], distance: hit.distance + (label === '' ? 0.02 : -0.02) };
}

function drawLabels({
  columns,
  label,
  color = 'currentColor',
}: SeriesInputs<PointLabelsProps>): Drawing {
  if (!columns) return undefined;
  const placed = rowsOnBars(columns, () => drawing);
  const series = seriesDrawing(columns, {
    label,
    names: { text: 'label' },
    isCutInY: true,
    placed,
  });
  const drawing: Layer = {
    ...series,
    paint(context) {
      const { painter, frame } = context;
      const labels = findRoom(columns, context, (survey) =>
        placeLabels(wishesOf(columns, placed(context), context), survey, frame),
      );
      for (const { text, box, leader } of labels ?? []) {
        if (leader) painter.polyline(leader, { color, opacity: 0.55, width: 1 });
        painter.text(text, box.left + PADDING, box.top + box.height / 2, {
          color,
          size: SIZE,
          align: 'middle',
          halo: true,
        });
      }
    },
    paintSwatch: () => undefined,
    nearest: (target, view) => named(columns, series.nearest(target, view)),
    neighbor: (index, direction, view) => named(columns, series.neighbor(index, direction, view)),
  };
  return drawing;
}

/** A label beside each point, clear of the others and of all that is drawn. One that has to move away gets a leader. */
export function PointLabels({ text, ...props }: PointLabelsProps): null {
  useBuiltLayer(
    drawLabels,
    useSeries('PointLabels', useSeriesProps(props), { text: useTrack(text) }),
  );
  return null;
}
