import type { RemoteColumn } from '../remote-table';
import { between, double, quoted } from './sql';

/** A column as a query reads it. */
export interface SqlColumn extends RemoteColumn {
  /** Its value as a Float64, with NaN for NULL and milliseconds for a time. */
  value: string;
  /** What sorts it, more finely than a double can for a 64-bit type. */
  order: string;
  /** The condition that `value` lies in a range, in a form that can use the table's index. */
  within(min: number, max: number): string;
}

interface Reading {
  kind: RemoteColumn['kind'];
  toDouble(column: string): string;
  /** A literal of the column's own type, at or beyond `value` on one `side`: −1 below, 1 above. */
  bound?(value: number, side: number): string;
}

const DAY_MS = 86_400_000;
const FIRST_DATE_MS = Date.UTC(1900, 0, 1);
/** As far as nanoseconds reach. */
const LAST_INSTANT_MS = Date.UTC(2262, 3, 11);

const plainly = (column: string): string => `toFloat64(${column})`;

function clamp<T extends number | bigint>(value: T, min: T, max: T): T {
  if (value < min) return min;
  return value > max ? max : value;
}

/** Beyond any whole number that rounds to `value` as a double. */
function outward(value: number, side: number): number {
  const widened = value + side * Math.abs(value) * Number.EPSILON;
  return clamp(side < 0 ? Math.floor(widened) : Math.ceil(widened), -1e300, 1e300);
}

function integer(bits: number, isSigned: boolean): Reading {
  if (bits > 64) return { kind: 'number', toDouble: plainly };
  const min = isSigned ? -(1n << BigInt(bits - 1)) : 0n;
  const max = min + (1n << BigInt(bits)) - 1n;
  return {
    kind: 'number',
    toDouble: plainly,
    bound: (value, side) => String(clamp(BigInt(outward(value, side)), min, max)),
  };
}

function date(firstMs: number, lastMs: number): Reading {
  return {
    kind: 'time',
    toDouble: (column) => `(toInt32(${column}) * ${double(DAY_MS)})`,
    bound(value, side) {
      const day = new Date(clamp(outward(value / DAY_MS, side) * DAY_MS, firstMs, lastMs));
      return `'${day.toISOString().slice(0, 10)}'`;
    },
  };
}

function dateTime64(digits: number): Reading {
  const unit = ['Milli', 'Micro', 'Nano'][Math.max(0, Math.ceil(digits / 3) - 1)];
  const perMs = 1000 ** Math.max(0, Math.ceil(digits / 3) - 1);
  return {
    kind: 'time',
    toDouble: (column) => `(toUnixTimestamp64${unit}(${column}) / ${double(perMs)})`,
    bound(value, side) {
      const ms = clamp(outward(value + side, side), FIRST_DATE_MS, LAST_INSTANT_MS);
      return `fromUnixTimestamp64Milli(toInt64(${ms}))`;
    },
  };
}

function readingOf(type: string): Reading | undefined {
  const [, unsigned, bits] = /^(U?)Int(\d+)$/.exec(type) ?? [];
  if (bits) return integer(Number(bits), unsigned === '');
  const [, name, digits] = /^(\w+)(?:\((\d*))?/.exec(type) ?? [];
  switch (name) {
    case 'Float64':
      return { kind: 'number', toDouble: plainly, bound: double };
    case 'Float32':
      // Rounding keeps the order, and an index can only be searched for a value of its own type.
      return { kind: 'number', toDouble: plainly, bound: (value) => double(Math.fround(value)) };
    case 'Decimal':
    case 'BFloat16':
    case 'Bool':
      return { kind: 'number', toDouble: plainly };
    case 'Date':
      return date(0, Date.UTC(2105, 11, 31));
    case 'Date32':
      return date(FIRST_DATE_MS, Date.UTC(2299, 11, 31));
    case 'DateTime':
      return {
        kind: 'time',
        toDouble: (column) => `(toUInt32(${column}) * 1e3)`,
        bound: (value, side) => String(clamp(outward(value / 1000, side), 0, 2 ** 32 - 1)),
      };
    case 'DateTime64':
      return dateTime64(Number(digits));
    default:
      return undefined;
  }
}

function unwrapped(type: string): string {
  const wrapper = /^(?:Nullable\(|LowCardinality\(|SimpleAggregateFunction\(\w+, )(.*)\)$/;
  const inner = wrapper.exec(type)?.[1];
  return inner === undefined ? type : unwrapped(inner);
}

/** `undefined` for a type that holds no number and no time. */
export function sqlColumn(name: string, type: string): SqlColumn | undefined {
  const reading = readingOf(unwrapped(type));
  if (!reading) return undefined;
  const column = quoted(name);
  const isNullable = type.includes('Nullable(');
  const value = isNullable ? `ifNull(${reading.toDouble(column)}, nan)` : reading.toDouble(column);

  function within(min: number, max: number): string {
    if (!reading?.bound) return between(value, min, max);
    const indexed = `${column} >= ${reading.bound(min, -1)} AND ${column} <= ${reading.bound(max, 1)}`;
    return type === 'Float64' ? indexed : `${indexed} AND ${between(value, min, max)}`;
  }

  const order = isNullable ? `assumeNotNull(${column})` : column;
  return { name, kind: reading.kind, value, order, within };
}
