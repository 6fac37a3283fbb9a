/** A double has no more digits than this to show. */
const MOST_DIGITS = 16;

function magnitudeOf(value: number, digits: number): number {
  return Number(value.toExponential(digits - 1).split('e')[1]);
}

/** As in a paper: the error to two digits, and the value to the same place, such as `3.142 ± 0.017`. */
export function formatMeasurement(value: number, error: number): string {
  if (!(error > 0 && error < Infinity && Number.isFinite(value))) {
    return `${Number(value.toPrecision(12))} ± ${String(error).replace('Infinity', '∞')}`;
  }
  const magnitude = magnitudeOf(Math.max(Math.abs(value), error), MOST_DIGITS);
  const lastPlace = Math.max(magnitudeOf(error, 2) - 1, magnitude - MOST_DIGITS + 1);
  const isPlain = magnitude >= -3 && magnitude <= 6 && lastPlace <= 0;
  const exponent = isPlain ? 0 : magnitude;

  const [shown, spread] = [value, error].map((number) => {
    const [mantissa, own] = number.toExponential().split('e');
    const rounded = Number(`${mantissa}e${Number(own) - exponent}`).toFixed(exponent - lastPlace);
    // toFixed keeps the sign of a value that it rounds to zero.
    return Number(rounded) === 0 ? rounded.replace('-', '') : rounded;
  });
  return isPlain ? `${shown} ± ${spread}` : `(${shown} ± ${spread})e${exponent}`;
}

interface Reported {
  parameters: Record<string, number>;
  errors: Record<string, number>;
  free: readonly string[];
  reducedChiSquared: number;
  dof: number;
  rSquared: number;
  warnings: readonly string[];
}

export function reportOf({
  parameters,
  errors,
  free,
  reducedChiSquared,
  dof,
  rSquared,
  warnings,
}: Reported): string {
  const width = Math.max(...Object.keys(parameters).map((name) => name.length));
  const lines = Object.entries(parameters).map(([name, value]) => {
    const shown = free.includes(name) ? formatMeasurement(value, errors[name]) : `${value} (fixed)`;
    return `${name.padEnd(width)} = ${shown}`;
  });
  const quality = `χ²/ν = ${reducedChiSquared.toPrecision(4)}, ν = ${dof}, R² = ${rSquared.toFixed(6)}`;
  return [...lines, quality, ...warnings.map((warning) => `Warning: ${warning}`)].join('\n');
}
