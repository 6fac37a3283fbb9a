import type { MeasureText } from '../text/rich-text';
import type { Dash } from './dash';
import type { Hatch } from './hatch';
import type { MarkerShape } from './marker-shapes';

/** A place, in the data's units or in CSS pixels as its use says. */
export interface Point {
  x: number;
  y: number;
}

/** A rectangle in CSS pixels, from the plot's top left corner. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface Ink {
  /** Any CSS colour, or `background` for what lies behind the plot. A `var(--…)` is looked up where the plot is. */
  color: string;
  /** From 0 to 1. Default 1. */
  opacity?: number;
}

/** How a `Painter` fills a shape. */
export interface FillStyle extends Ink {
  /** Fills with lines rather than solidly. */
  hatch?: Hatch;
}

/** How a `Painter` draws a line. */
export interface StrokeStyle extends Ink {
  width: number;
  dash?: Dash;
}

/** A marker is all of its `color`, unless it has a `fill` or a `stroke`. */
export interface MarkerStyle extends Ink {
  /** The diameter. */
  size: number;
  /** Default `circle`. */
  shape?: MarkerShape;
  /** What the shape `letter` writes. */
  letter?: string;
  /** The inside's colour, or `none`. The marker then has an outline. */
  fill?: string;
  /** The outline's colour. */
  stroke?: string;
  strokeWidth?: number;
  /** Each of these has a value for every marker, in place of the one for all. */
  sizes?: ArrayLike<number>;
  colors?: ArrayLike<string>;
  shapes?: ArrayLike<MarkerShape>;
  opacities?: ArrayLike<number>;
}

/** How a `Painter` writes. */
export interface TextStyle extends Ink {
  /** Which part of the text is at x. Default `start`. */
  anchor?: 'start' | 'middle' | 'end';
  /** Which part of the text is at y. Default `baseline`. */
  align?: 'baseline' | 'middle';
  /** In the plot's font sizes. Default 1. */
  size?: number;
  /** In degrees, anticlockwise. */
  angle?: number;
  /** Rims the letters with the background, so that they can be read over data. */
  halo?: boolean;
}

/** Red, green, blue and alpha for each pixel, row by row from the top. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** What a layer paints with, in CSS pixels. One kind draws on the screen, another writes SVG. */
export interface Painter {
  /** `points` is x0, y0, x1, y1, …; a pair of NaN lifts the pen. */
  polyline(points: ArrayLike<number>, style: StrokeStyle): void;
  /** Fills the shape whose corners are x0, y0, x1, y1, …. A pair of NaN begins another ring; one inside another is a hole. */
  polygon(points: ArrayLike<number>, style: FillStyle): void;
  /** Fills each left, top, width, height of `boxes`. */
  rectangles(boxes: ArrayLike<number>, style: FillStyle): void;
  /** Puts a marker at each x, y of `points`. */
  markers(points: ArrayLike<number>, style: MarkerStyle): void;
  /** Writes one line in the plot's font, with TeX between `$` signs. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  /** The width that `text` takes at size 1. */
  measure(text: string): number;
  /** Stretches the pixels over `box`, without smoothing. */
  image(pixels: Pixels, box: Box): void;
  /** Keeps what `paint` paints inside `box`. */
  clipped(box: Box, paint: () => void): void;
}

/** What a painter needs to know of the page. */
export interface Appearance {
  fontFamily: string;
  fontSize: number;
  measure: MeasureText;
  /** Turns any CSS colour into one that stands by itself. */
  resolveColor: (color: string) => string;
}

/** The width of a text's halo, across the edge of its letters. */
export const HALO_WIDTH = 3;
