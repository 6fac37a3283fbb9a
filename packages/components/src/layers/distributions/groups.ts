import { Column } from '@graticule/core';
import { demand } from '../../axes/axis-options';
import { union } from '../../axes/range';
import type { Range, Scale } from '../../axes/scale';
import type { Extent, ExtentContext, Hit, LayerView, PaintContext, Target } from '../../plot/layer';
import { distanceToBar } from '../bars/bar-shape';
import { Memo } from '../memo';
import { extentOf } from '../series/extents';
import type { PairedColumns } from '../series/paired-columns';
import type { Rows } from '../series/rows';
import { quantityOf } from '../series/series-drawing';
import { type Orientation, oriented } from '../transposed';
import type { Drawing } from '../use-built-layer';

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
  /** From one position to the next, among several sets. */
  gap: number | undefined;
  width: Length | undefined;
  orientation?: Orientation;
  /** Figures of one kind at one place stand side by side. */
  kind: string;
}

interface Group {
  key: number | string;
  figure: Figure;
}

const USUAL_SHARE = 0.6;
const WIDEST = 110;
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

export function leastGap(places: readonly number[]): number {
  const gaps = places.slice(1).map((place, i) => Math.abs(place - places[i]) || Infinity);
  return places.length > 1 ? Math.min(...gaps) : 1;
}

function spanOf(values: ArrayLike<number>, floor: number): Range | undefined {
  let [min, max] = [Infinity, -Infinity];
  for (let i = 0; i < values.length; i++) {
    if (values[i] > floor && values[i] < Infinity)
      [min, max] = [Math.min(min, values[i]), Math.max(max, values[i])];
  }
  return min <= max ? [min, max] : undefined;
}

function pixelsAcross(scale: Scale, place: number, width: number): number {
  return Math.abs(scale.toPixel(place + width / 2) - scale.toPixel(place)) * 2;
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

  function laidOut({
    x,
    layers,
  }: LayerView): (Group & { place: number; centre: number; halfWidth: number })[] {
    const all = groups();
    const gap = x.categories ? 1 : (inputs.gap ?? leastGap(all.map(({ key }) => placeOf(key, x))));
    const alike = layers
      .flatMap((layer) => peers.get(layer) ?? [])
      .filter((peer) => peer.kind === kind);
    return all.map((group) => {
      const place = placeOf(group.key, x);
      const sharing =
        alike.length > 1
          ? alike.filter((peer) => peer.groups().some(({ key }) => key === group.key))
          : alike;
      const slots = Math.max(1, sharing.length);
      const usual = Math.min(
        WIDEST,
        (pixelsAcross(x, place, gap) * (slots > 1 ? 0.7 : USUAL_SHARE)) / slots,
      );
      const given =
        typeof width === 'number' ? pixelsAcross(x, place, width) : parseFloat(width ?? '');
      const across = given || usual;
      const slot =
        Math.max(
          0,
          sharing.findIndex((peer) => peer.groups === groups),
        ) -
        (slots - 1) / 2;
      return {
        ...group,
        place,
        centre: x.toPixel(place) + slot * 1.15 * across,
        halfWidth: across / 2,
      };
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
        .map(([label, value]) => ({ label, value }));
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
      const places = groups().map(({ key }) => placeOf(key, x));
      const gap = inputs.gap ?? (places.length > 1 || !width ? leastGap(places) : 0);
      const reach = (typeof width === 'number' ? width : gap) / 2;
      return {
        range: spanOf(
          places.flatMap((place) => [place - reach, place, place + reach]),
          x.floor,
        ),
      };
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
        .map(({ key, figure }) => `${key} median ${figure.facts.median}`)
        .join(', '),
    subscribe: columns && ((repaint) => columns.subscribe(repaint)),
  };
  const drawing = oriented(where, upright, inputs.orientation);
  peers.set(drawing, { kind, groups });
  return drawing;
}
