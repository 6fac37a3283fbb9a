import { power } from '../operators';
import { numeric, type NumericFunction } from './definition';

/** 1 or 0, unless `deciding` is missing. */
function indicator(isOn: boolean, deciding: number): number {
  return Number.isNaN(deciding) ? NaN : Number(isOn);
}

function sigmoid(u: number): number {
  const small = Math.exp(-Math.abs(u));
  return (u < 0 ? small : 1) / (1 + small);
}

export const ELEMENTARY: Record<string, NumericFunction> = {
  exp: numeric(Math.exp, 'exp(u)'),
  log: numeric(Math.log, '1 / u'),
  ln: numeric(Math.log, '1 / u'),
  log2: numeric(Math.log2, '1 / (u * ln2)'),
  log10: numeric(Math.log10, '1 / (u * ln10)'),
  sqr: numeric((u) => u * u, '2 * u'),
  sqrt: numeric(Math.sqrt, '0.5 / sqrt(u)'),
  cbrt: numeric(Math.cbrt, '1 / (3 * cbrt(u)^2)'),
  pow: numeric(power, 'v * u^(v - 1)', 'if(u == 0, 0, u^v * ln(u))'),
  abs: numeric(Math.abs, 'sign(u)'),
  sign: numeric(Math.sign, '0'),

  floor: numeric(Math.floor, '0'),
  ceil: numeric(Math.ceil, '0'),
  trunc: numeric(Math.trunc, '0'),
  round: numeric((u) => Math.sign(u) * Math.round(Math.abs(u)), '0'),
  fmod: numeric((u, v) => u % v, '1', '-trunc(u / v)'),
  min: numeric(Math.min, 'u <= v', 'u > v'),
  max: numeric(Math.max, 'u >= v', 'u < v'),

  theta: numeric((u) => indicator(u >= 0, u), '0'),
  step: numeric((u) => indicator(u > 0, u), '0'),
  slit: numeric((u, v) => indicator(Math.abs(u) <= v / 2, Math.min(u, v)), '0', '0'),
  gauss: numeric(
    (u, v) => Math.exp(-2 * (u / v) ** 2),
    '-4 * u / v^2 * gauss(u, v)',
    '4 * u^2 / v^3 * gauss(u, v)',
  ),
  sigmoid: numeric(sigmoid, 'sigmoid(u) * sigmoid(-u)'),
};
