import { Observable } from './observable';

/** The unit of a column, a matrix or a scalar. Plain data has none. */
export function unitOf(data: unknown): string | undefined {
  return data instanceof Observable && 'unit' in data
    ? (data.unit as string | undefined)
    : undefined;
}

/** In brackets, unless it is one symbol: m/s squared is (m/s)². */
export function bracketed(unit: string): string {
  return /^([\p{L}°%]+|1)$/u.test(unit) ? unit : `(${unit})`;
}

/** `undefined` if either unit is unknown. */
export function unitProduct(a: string | undefined, b: string | undefined): string | undefined {
  if (!a || !b) return undefined;
  return a === b ? `${bracketed(a)}²` : `${bracketed(a)}·${bracketed(b)}`;
}

/** `undefined` if either unit is unknown. */
export function unitRatio(a: string | undefined, b: string | undefined): string | undefined {
  return a && b ? `${bracketed(a)}/${bracketed(b)}` : undefined;
}
