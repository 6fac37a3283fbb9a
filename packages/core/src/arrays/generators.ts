import { checkFinite } from '../errors/check';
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
