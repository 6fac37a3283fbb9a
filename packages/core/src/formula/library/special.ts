import digamma from '@stdlib/math-base-special-digamma';
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import gamma from '@stdlib/math-base-special-gamma';
import gammaln from '@stdlib/math-base-special-gammaln';
import { besselJ, besselY } from './bessel';
import { numeric, type NumericFunction } from './definition';

export const SPECIAL: Record<string, NumericFunction> = {
  erf: numeric(erf, '2 / sqrt(pi) * exp(-u^2)'),
  erfc: numeric(erfc, '-2 / sqrt(pi) * exp(-u^2)'),
  tgamma: numeric(gamma, 'tgamma(u) * digamma(u)'),
  lgamma: numeric(gammaln, 'digamma(u)'),
  digamma: numeric(digamma, null),
  j0: numeric((u) => besselJ(0, u), '-j1(u)'),
  j1: numeric((u) => besselJ(1, u), '(j0(u) - jn(2, u)) / 2'),
  jn: numeric(besselJ, null, '(jn(u - 1, v) - jn(u + 1, v)) / 2'),
  y0: numeric((u) => besselY(0, u), '-y1(u)'),
  y1: numeric((u) => besselY(1, u), '(y0(u) - yn(2, u)) / 2'),
  yn: numeric(besselY, null, '(yn(u - 1, v) - yn(u + 1, v)) / 2'),
};
