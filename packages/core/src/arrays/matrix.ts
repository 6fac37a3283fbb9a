import { checkOptionNames } from '../errors/check';
import { toSample } from './doubles';
import { type FullGrid, type Grid, readGrid, readShape, tabulateGrid } from './grid';
import { checkIndex } from './limits';
import { Observable } from './observable';

/** The options of `new Matrix` and `store.addMatrix`. */
export interface MatrixOptions {
  name?: string;
  /** Of the values. */
  unit?: string;
  /** `false` shares the grid's Float64Array with the caller. Default `true`. */
  copy?: boolean;
}

const EMPTY: Grid = { values: [], width: 0, height: 0 };

function adopt(where: string, grid: Grid, copy: boolean): FullGrid {
  const full = readGrid(where, grid);
  return copy && full.values === grid.values ? { ...full, values: full.values.slice() } : full;
}

/** A named `Grid` that announces its changes. */
export class Matrix extends Observable implements FullGrid {
  /** Such as `V`. Axes and results take it from here. */
  readonly unit: string | undefined;
  #grid: FullGrid;

  constructor(grid: Grid = EMPTY, options: MatrixOptions = {}) {
    checkOptionNames('Matrix', options, ['name', 'unit', 'copy']);
    super(options.name ?? '');
    this.unit = options.unit;
    this.#grid = adopt('Matrix', grid, options.copy ?? true);
  }

  /** As a plain object, which is a new one for each version. */
  get grid(): FullGrid {
    return this.#grid;
  }

  /** Row by row, from the bottom. */
  get values(): Float64Array {
    return this.#grid.values;
  }

  get width(): number {
    return this.#grid.width;
  }

  get height(): number {
    return this.#grid.height;
  }

  get x0(): number {
    return this.#grid.x0;
  }

  get y0(): number {
    return this.#grid.y0;
  }

  get dx(): number {
    return this.#grid.dx;
  }

  get dy(): number {
    return this.#grid.dy;
  }

  get byteLength(): number {
    return this.values.byteLength;
  }

  get(ix: number, iy: number): number {
    return this.values[this.#indexOf('get', ix, iy)];
  }

  set(ix: number, iy: number, value: number | null): void {
    this.values[this.#indexOf('set', ix, iy)] = toSample('set', 'value', value);
    this.markChanged();
  }

  /** Keeps each sample at its (ix, iy), and gives new ones the value `fill`. */
  resize(width: number, height: number, fill: number | null = 0): void {
    const old = this.#grid;
    const padding = toSample('resize', 'fill', fill);
    this.#grid = tabulateGrid(readShape('resize', { ...old, width, height }), (_x, _y, ix, iy) =>
      ix < old.width && iy < old.height ? old.values[iy * old.width + ix] : padding,
    );
    this.announce();
  }

  /** Puts another grid, of any shape, in place of this one. */
  replace(grid: Grid, options: { copy?: boolean } = {}): void {
    checkOptionNames('replace', options, ['copy']);
    this.#grid = adopt('replace', grid, options.copy ?? true);
    this.announce();
  }

  /** Announces a change that was made directly in `values`, or in a shared array. */
  markChanged(): void {
    this.#grid = { ...this.#grid, values: this.values.subarray() };
    this.announce();
  }

  #indexOf(where: string, ix: number, iy: number): number {
    checkIndex(where, 'ix', ix, this.width);
    checkIndex(where, 'iy', iy, this.height);
    return iy * this.width + ix;
  }
}
