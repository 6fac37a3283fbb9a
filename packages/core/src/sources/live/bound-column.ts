import { Column, type ColumnKind } from '../../arrays/column';

/** What a column says about its samples. */
export interface ColumnLabels {
  unit: string | undefined;
  kind: ColumnKind;
  categories: readonly string[] | undefined;
  samplesPerFrame: number;
}

/** The rows that a column is to hold, and the samples of those from `freshFrom` on. */
export interface ColumnUpdate {
  offset: number;
  freshFrom: number;
  fresh: Float64Array;
  isRolling: boolean;
}

/** A column that mirrors a part of a field, whose labels may change with the file or the range. */
export class BoundColumn extends Column {
  declare unit: string | undefined;
  declare kind: ColumnKind;
  declare categories: readonly string[] | undefined;
  declare samplesPerFrame: number;
  declare maxLength: number;

  relabel(labels: ColumnLabels): void {
    const names = Object.keys(labels) as (keyof ColumnLabels)[];
    if (names.every((name) => this[name] === labels[name])) return;
    Object.assign(this, labels);
    this.markChanged();
  }

  /** Takes on new rows: as an append, and a drop from a rolling window, wherever that is the same. */
  update({ offset, freshFrom, fresh, isRolling }: ColumnUpdate): void {
    const length = freshFrom + fresh.length - offset;
    const oldEnd = this.offset + this.length;
    const overlap = this.values.subarray(Math.max(0, freshFrom - this.offset));
    const isContinued =
      offset >= this.offset &&
      freshFrom <= oldEnd &&
      overlap.length <= fresh.length &&
      overlap.every((value, row) => Object.is(value, fresh[row]));
    const added = fresh.subarray(overlap.length);
    const isSlid = offset > this.offset;

    this.maxLength = isRolling ? Math.max(1, length) : Infinity;
    if (isContinued && added.length === 0 && !isSlid) return;
    if (isContinued && added.length > 0 && this.length > 0 && (isRolling || !isSlid)) {
      this.append(added);
      return;
    }
    const values = freshFrom === offset ? fresh : new Float64Array(length);
    if (values !== fresh) {
      values.set(this.values.subarray(offset - this.offset, freshFrom - this.offset));
      values.set(fresh, freshFrom - offset);
    }
    this.replace(values, { offset, copy: false });
  }
}
