import besselj0 from '@stdlib/math-base-special-besselj0';
import besselj1 from '@stdlib/math-base-special-besselj1';
import bessely0 from '@stdlib/math-base-special-bessely0';
import bessely1 from '@stdlib/math-base-special-bessely1';
import { GraticuleError } from '../../errors/graticule-error';

/** The recurrences take a step for each order. */
const MAX_ORDER = 10_000;
const RESCALE_ABOVE = 1e150;

function checkOrder(order: number): void {
  if (Math.abs(order) <= MAX_ORDER) return;
  throw new GraticuleError(
    'limit-exceeded',
    `the order is ${order}, but must be within ±${MAX_ORDER}.`,
  );
}

function paritySign(order: number): number {
  return order % 2 === 0 ? 1 : -1;
}

/** Cₙ₊₁ = (2n/x)·Cₙ − Cₙ₋₁, which is stable for Y, and for J while n < x. */
function recurUpward(order: number, x: number, zeroth: number, first: number): number {
  let [before, current] = [zeroth, first];
  for (let n = 1; n < order && Number.isFinite(current); n++) {
    [before, current] = [current, ((2 * n) / x) * current - before];
  }
  return order === 0 ? zeroth : current;
}

/** Miller's method, on the ratios Jₙ/Jₙ₋₁, from an order so high that its start is forgotten. */
function recurDownward(order: number, x: number): number {
  let ratio = 0;
  for (let n = order + 20 + Math.ceil(Math.sqrt(160 * order)); n > order; n--)
    ratio = x / (2 * n - x * ratio);

  let wanted = 1;
  let [above, current] = [ratio, 1];
  for (let n = order; n > 0; n--) {
    [above, current] = [current, ((2 * n) / x) * current - above];
    if (Math.abs(current) < RESCALE_ABOVE) continue;
    wanted /= current;
    above /= current;
    current = 1;
  }
  // J₀ and J₁ are never near a zero together.
  return (
    wanted * (Math.abs(current) > Math.abs(above) ? besselj0(x) / current : besselj1(x) / above)
  );
}

/** Jₙ(x), for a whole n. */
export function besselJ(order: number, x: number): number {
  if (!Number.isInteger(order) || Number.isNaN(x)) return NaN;
  checkOrder(order);
  if (order < 0) return paritySign(order) * besselJ(-order, x);
  if (x < 0) return paritySign(order) * besselJ(order, -x);
  if (order <= 1 || order < x) return recurUpward(order, x, besselj0(x), besselj1(x));
  // Here the series' first term is exact, and 2n/x could overflow.
  if (x < 1e-100) return order > 3 ? 0 : (x / 2) ** order / (order === 2 ? 2 : 6);
  return recurDownward(order, x);
}

/** Yₙ(x), for a whole n. */
export function besselY(order: number, x: number): number {
  if (!Number.isInteger(order) || !(x >= 0)) return NaN;
  checkOrder(order);
  if (order < 0) return paritySign(order) * besselY(-order, x);
  return recurUpward(order, x, bessely0(x), bessely1(x));
}
