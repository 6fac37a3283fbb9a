/** A rectangle in CSS pixels, from the plot's top left corner. */
export interface Box {
  left: number;
  top: number;
  width: number;
  height: number;
}

export interface FillStyle {
  /** Any CSS colour; a `var(--…)` is looked up where the plot is. */
  color: string;
  /** From 0 to 1. Default 1. */
  opacity?: number;
}

export interface StrokeStyle extends FillStyle {
  width: number;
}

export interface MarkerStyle extends FillStyle {
  /** The diameter. */
  size: number;
}

export interface TextStyle extends FillStyle {
  /** Which part of the text is at x. Default `start`. */
  anchor?: 'start' | 'middle' | 'end';
}

/** What a layer paints with, in CSS pixels. One kind draws on the screen, another writes SVG. */
export interface Painter {
  /** `points` is x0, y0, x1, y1, …; a pair of NaN lifts the pen. */
  polyline(points: ArrayLike<number>, style: StrokeStyle): void;
  /** Fills the shape whose corners are x0, y0, x1, y1, …. */
  polygon(points: ArrayLike<number>, style: FillStyle): void;
  /** Fills each left, top, width, height of `boxes`. */
  rectangles(boxes: ArrayLike<number>, style: FillStyle): void;
  /** Puts a disc at each x, y of `points`. */
  markers(points: ArrayLike<number>, style: MarkerStyle): void;
  /** Writes in the plot's font, with the baseline at y. */
  text(text: string, x: number, y: number, style: TextStyle): void;
  /** Keeps what `paint` paints inside `box`. */
  clipped(box: Box, paint: () => void): void;
}

/** What a painter needs to know of the page. */
export interface Appearance {
  fontFamily: string;
  fontSize: number;
  /** Turns any CSS colour into one that stands by itself. */
  resolveColor: (color: string) => string;
}
