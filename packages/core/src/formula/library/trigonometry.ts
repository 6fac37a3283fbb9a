import { numeric, type NumericFunction } from './definition';

const RADIANS = Math.PI / 180;

/** Reduced in degrees, where that is exact, so that sind(180) is 0 and sind(30) is 0.5. */
function sineOfDegrees(degrees: number, quarterTurns = 0): number {
  const angle = degrees % 360;
  const quadrant = Math.round(angle / 90);
  const rest = angle - 90 * quadrant;
  const turn = (quadrant + quarterTurns) & 3;
  const sine = Math.abs(rest) === 30 ? rest / 60 : Math.sin(rest * RADIANS);
  const cosine = Math.abs(rest) === 45 ? Math.abs(sine) : Math.cos(rest * RADIANS);
  const size = turn % 2 === 0 ? sine : cosine;
  return (turn < 2 ? size : -size) + 0;
}

const sind = (degrees: number): number => sineOfDegrees(degrees);
const cosd = (degrees: number): number => sineOfDegrees(degrees, 1);

export const TRIGONOMETRY: Record<string, NumericFunction> = {
  sin: numeric(Math.sin, 'cos(u)'),
  cos: numeric(Math.cos, '-sin(u)'),
  tan: numeric(Math.tan, 'sec(u)^2'),
  cot: numeric((u) => 1 / Math.tan(u), '-csc(u)^2'),
  sec: numeric((u) => 1 / Math.cos(u), 'sec(u) * tan(u)'),
  csc: numeric((u) => 1 / Math.sin(u), '-csc(u) * cot(u)'),
  asin: numeric(Math.asin, '1 / sqrt(1 - u^2)'),
  acos: numeric(Math.acos, '-1 / sqrt(1 - u^2)'),
  atan: numeric(Math.atan, '1 / (1 + u^2)'),
  atan2: numeric(Math.atan2, 'v / (u^2 + v^2)', '-u / (u^2 + v^2)'),

  sind: numeric(sind, 'pi / 180 * cosd(u)'),
  cosd: numeric(cosd, '-pi / 180 * sind(u)'),
  tand: numeric((u) => sind(u) / cosd(u), 'pi / 180 * secd(u)^2'),
  cotd: numeric((u) => cosd(u) / sind(u), '-pi / 180 * cscd(u)^2'),
  secd: numeric((u) => 1 / cosd(u), 'pi / 180 * secd(u) * tand(u)'),
  cscd: numeric((u) => 1 / sind(u), '-pi / 180 * cscd(u) * cotd(u)'),
  asind: numeric((u) => Math.asin(u) / RADIANS, '180 / pi / sqrt(1 - u^2)'),
  acosd: numeric((u) => Math.acos(u) / RADIANS, '-180 / pi / sqrt(1 - u^2)'),
  atand: numeric((u) => Math.atan(u) / RADIANS, '180 / pi / (1 + u^2)'),
  atan2d: numeric(
    (u, v) => Math.atan2(u, v) / RADIANS,
    '180 / pi * v / (u^2 + v^2)',
    '-180 / pi * u / (u^2 + v^2)',
  ),

  sinh: numeric(Math.sinh, 'cosh(u)'),
  cosh: numeric(Math.cosh, 'sinh(u)'),
  tanh: numeric(Math.tanh, '1 / cosh(u)^2'),
  asinh: numeric(Math.asinh, '1 / sqrt(u^2 + 1)'),
  acosh: numeric(Math.acosh, '1 / sqrt(u^2 - 1)'),
  atanh: numeric(Math.atanh, '1 / (1 - u^2)'),

  // Near 0 the closed forms of these slopes cancel, so their series stand in.
  sinc: numeric(
    (u) => (u === 0 ? 1 : Math.sin(u) / u),
    'if(abs(u) < 0.003, u^3 / 30 - u / 3, (cos(u) - sinc(u)) / u)',
  ),
  tanc: numeric(
    (u) => (u === 0 ? 1 : Math.tan(u) / u),
    'if(abs(u) < 0.003, 8 * u^3 / 15 + 2 * u / 3, (sec(u)^2 - tanc(u)) / u)',
  ),
};
