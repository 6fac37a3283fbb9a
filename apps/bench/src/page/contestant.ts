export const WIDTH = 1200;
export const HEIGHT = 500;

export type ContestantName = 'graticule' | 'uplot' | 'echarts' | 'plotly';

/** x and y hold the samples to be appended too; the first `length` are shown at first. */
export interface LineData {
  x: Float64Array;
  y: Float64Array;
  length: number;
}

/** One library's plot of one line. Each call has drawn once its promise and the frames have run. */
export interface Contestant {
  draw(): unknown;
  zoom(min: number, max: number): unknown;
  /** Shows the samples up to `length`, with the axes following. */
  growTo?(length: number): unknown;
}

export interface LineTimes {
  firstDraw: number;
  zoom: number;
  append: number;
}
