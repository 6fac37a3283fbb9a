import { Column } from '@graticule/core';
import { demand } from '../../axes/axis-options';
import { formatNumber, readable } from '../../axes/format-value';
import { union } from '../../axes/range';
import type { Range } from '../../axes/scale';
import type { Extent, ExtentContext, Hit, LayerView, PaintContext, Target } from '../../plot/layer';
import { distanceToBar } from '../bars/bar-shape';
import { Memo } from '../memo';
import { extentOf } from '../series/extents';
import type { PairedColumns } from '../series/paired-columns';
import type { Rows } from '../series/rows';
import { quantityOf } from '../series/series-drawing';
import { type Orientation, oriented } from '../transposed';
import type { Drawing } from '../use-built-layer';
import { placeFigure, roomAmong } from './group-spacing';

/** A number is in data; a string such as `'24px'` is in CSS pixels. */
export type Length = number | `${number}px`;

/** What is drawn for one group, about the pixel `centre`. */
export interface Figure {
  /** The values that it spans, from which those below a log axis are dropped. */
  values: ArrayLike<number>;
  /** What the crosshair and a file give, the median first. */
  facts: Record<string, number>;
  paint: (context: PaintContext, centre: number, halfWidth: number) => void;
}

export interface GroupsInputs {
  columns: PairedColumns | undefined;
  /** The one group's category, unless it has a `position`, or its columns have keys. */
  name: string | undefined;
  /** The category of a group that has no name, nor its column. */
  otherwise: string;
  position: number | undefined;
  /** The positions of all the sets, among which this one's figures have their room. */
  positions: readonly number[];
  width: Length | undefined;
  orientation?: Orientation;
  /** Figures of one kind at one place stand side by side. */
  kind: string;
}

interface Group {
  key: number | string;
  figure: Figure;
}

interface PlacedGroup extends Group {
  place: number;
  centre: number;
  halfWidth: number;
}

const MOST_GROUPS = 10_000;
const peers = new WeakMap<object, { kind: string; groups: () => Group[] }>();

export function checkLength(option: string, length: Length | undefined): void {
  const isLength =
    typeof length === 'string' ? /^-?[\d.]+px$/.test(length) : Number.isFinite(length ?? 0);
  demand(isLength, option, length, 'a number in data, or pixels such as "24px"');
}

function splitByKey({ x, y }: Rows): [key: number, values: Float64Array][] {
  const parts = new Map<number, number[]>();
  x?.values.forEach((key, row) => {
    if (!Number.isFinite(key)) return;
    const part = parts.get(key) ?? [];
    if (part.push(y.values[row]) === 1) parts.set(key, part);
  });
  demand(
    parts.size <= MOST_GROUPS,
    'The number of different keys',
    parts.size,
    `at most ${MOST_GROUPS}`,
  );
  return Array.from(parts, ([key, part]): [number, Float64Array] => [
    key,
    Float64Array.from(part),
  ]).sort((a, b) => a[0] - b[0]);
}

function placeOf(key: number | string, { categories }: ExtentContext['x']): number {
  return typeof key === 'number' ? key : (categories?.indexOf(key) ?? NaN);
}

function spanOf(values: ArrayLike<number>, floor: number): Range | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] > floor && values[i] < Infinity)
      [min, max] = [Math.min(min, values[i]), Math.max(max, values[i])];
  }
  return min <= max ? [min, max] : undefined;
}

/** A figure for each group, in a row. `figureOf` gets a group's values, or none for one that is given ready. */
export function groupsDrawing(
  where: string,
  inputs: GroupsInputs,
  figureOf: (values: Float64Array) => Figure,
): NonNullable<Drawing> {
  const { columns, position, width, kind } = inputs;
  const keys = columns?.column('x');
  const memo = new Memo<Group[]>();
  const ownKey = (): number | string =>
    position ?? inputs.name ?? (columns?.tracks.y.column.name || inputs.otherwise);
  const groups = (): Group[] =>
    memo.get([columns?.rows], () => {
      if (!columns || !keys)
        return [{ key: ownKey(), figure: figureOf(columns?.rows.y.values ?? new Float64Array(0)) }];
      return splitByKey(columns.rows).map(([key, values]) => ({
        key: keys.categories?.[key] ?? key,
        figure: figureOf(values),
      }));
    });

  function placesOn(x: ExtentContext['x']): number[] {
    return groups().map(({ key }) => placeOf(key, x));
  }

  function laidOut({ x, layers }: LayerView): PlacedGroup[] {
    const places = placesOn(x);
    const roomOf = roomAmong([...places, ...inputs.positions], x);
    const alike = layers
      .flatMap((layer) => peers.get(layer) ?? [])
      .filter((peer) => peer.kind === kind)
      .map((peer) => ({
        isOwn: peer.groups === groups,
        keys: new Set(peer.groups().map(({ key }) => key)),
      }));
    return groups().map((group, index) => {
      const place = places[index];
      const sharing = alike.filter((peer) => peer.keys.has(group.key));
      const rank = sharing.findIndex(({ isOwn }) => isOwn);
      const slot = { place, room: roomOf(place), rank, count: sharing.length };
      return { ...group, place, ...placeFigure(slot, width, x) };
    });
  }

  function hitsOf(target: Target, view: LayerView): Hit[] {
    return laidOut(view).map(({ figure, place, centre, halfWidth }, index) => {
      const [[, middle], ...others] = Object.entries(figure.facts);
      const [start, end] = (spanOf(figure.values, view.y.floor) ?? [NaN, NaN]).map((value) =>
        view.y.toPixel(value),
      );
      const distance = distanceToBar(
        { from: centre - halfWidth, to: centre + halfWidth, start, end },
        target,
        view.frame,
      );
      const values = others
        .filter(([, value]) => !Number.isNaN(value))
        .map(([label, value]) => ({
          label,
          value: label === 'count' ? value : readable(value, view.y),
        }));
      return {
        x: place,
        y: middle,
        index,
        label: 'median',
        values,
        distance,
        pixel: { x: centre, y: view.y.toPixel(middle) },
      };
    });
  }

  const upright: Drawing = {
    quantities() {
      const key = ownKey();
      const along = keys
        ? quantityOf(keys)
        : { categories: typeof key === 'string' ? [key] : undefined };
      const { label, ...across } = quantityOf(columns?.column('y'));
      // A name that already stands under the figure is not repeated on the other axis.
      return { x: along, y: { ...across, label: !keys && label === key ? undefined : label } };
    },
    xExtent({ x }): Extent {
      const places = placesOn(x);
      const all = [...places, ...inputs.positions];
      const roomOf = roomAmong(all, x);
      function sidesOf(place: number): Range {
        if (typeof width === 'number') return [place - width / 2, place + width / 2];
        // A lone figure that is sized in pixels, as beside a histogram, asks for no room in data.
        return width && new Set(all).size === 1 ? [place, place] : roomOf(place);
      }
      return { range: spanOf([...places, ...places.flatMap(sidesOf)], x.floor) };
    },
    yExtent({ y }): Extent {
      const range = union(
        groups()
          .map(({ figure }) => spanOf(figure.values, y.floor))
          .filter((span) => span !== undefined),
      );
      return { ...(columns && extentOf(columns.rows.y, y)), range };
    },
    paint(context) {
      for (const { figure, centre, halfWidth } of laidOut(context)) {
        const isNear = Math.abs(centre - context.frame.left) < 2 * context.frame.width + halfWidth;
        if (isNear) figure.paint(context, centre, Math.min(halfWidth, 1e5));
      }
    },
    nearest: (target, view) =>
      hitsOf(target, view)
        .sort((a, b) => a.distance - b.distance)
        .at(0),
    neighbor: (index, direction, view) => hitsOf({ reach: 0 }, view)[index + direction],
    data() {
      const all = groups();
      const categories =
        typeof all.at(0)?.key === 'string' ? all.map(({ key }) => String(key)) : undefined;
      const places = all.map(({ key }, index) => (categories ? index : Number(key)));
      const facts = Object.keys(all.at(0)?.figure.facts ?? {});
      const columnOf = (name: string): Column =>
        new Column(
          all.map(({ figure }) => figure.facts[name]),
          { name },
        );
      return [
        new Column(places, { name: keys?.name || 'group', categories }),
        ...facts.map(columnOf),
      ];
    },
    summary: () =>
      groups()
        .slice(0, 12)
        .map(({ key, figure }) => `${key} median ${formatNumber(figure.facts.median, 6)}`.trim())
        .join(', '),
    subscribe: columns && ((repaint) => columns.subscribe(repaint)),
  };
  const drawing = oriented(where, upright, inputs.orientation);
  peers.set(drawing, { kind, groups });
  return drawing;
}
