import { checkFinite, checkType } from '../errors/check';
import { GraticuleError } from '../errors/graticule-error';
import { checkLength } from './limits';

/** `n` evenly spaced values from `from` to `to`, both included, as NumPy's `linspace`. */
export function linspace(from: number, to: number, n: number): Float64Array {
  checkFinite('linspace', 'from', from);
  checkFinite('linspace', 'to', to);
  checkLength('linspace', 'n', n);

  // Halving is exact, and keeps a span such as -1e308…1e308 from overflowing.
  const scale = Number.isFinite(to - from) ? 1 : 2;
  const step = (to / scale - from / scale) / Math.max(1, n - 1);
  const values = new Float64Array(n);
  for (let i = 1; i < n - 1; i++) values[i] = (from / scale + i * step) * scale;
  if (n > 0) values[0] = from;
  if (n > 1) values[n - 1] = to;
  return values;
}

/** `n` values from `from` to `to`, both included, in equal ratios, as NumPy's `geomspace`. */
export function logspace(from: number, to: number, n: number): Float64Array {
  checkFinite('logspace', 'from', from);
  checkFinite('logspace', 'to', to);
  checkLength('logspace', 'n', n);
  const sign = Math.sign(from);
  if (sign * to <= 0) {
    throw new GraticuleError(
      'invalid-option',
      `logspace: ${from} to ${to} reaches 0, but both ends must have the same sign.`,
    );
  }
  const values = decades(Math.log10(sign * from), Math.log10(sign * to), n);
  for (let i = 0; i < n; i++) values[i] *= sign;
  if (n > 0) values[0] = from;
  if (n > 1) values[n - 1] = to;
  return values;
}

/** `n` values from 10^`from` to 10^`to`, both included, in equal ratios, as NumPy's `logspace`. */
export function decades(from: number, to: number, n: number): Float64Array {
  checkLength('decades', 'n', n);
  const values = linspace(from, to, n);
  for (let i = 0; i < n; i++) {
    // A whole power by way of text, since `10 ** -5` is not the double nearest to 1e-5.
    values[i] =
      Number.isInteger(values[i]) && Math.abs(values[i]) < 400
        ? Number(`1e${values[i]}`)
        : 10 ** values[i];
  }
  return values;
}

/** `f` of each row number from 0 to `n` − 1. */
export function tabulate(n: number, f: (row: number) => number): Float64Array {
  checkLength('tabulate', 'n', n);
  checkType('tabulate', 'f', f, 'function');
  const values = new Float64Array(n);
  for (let row = 0; row < n; row++) values[row] = f(row);
  return values;
}
