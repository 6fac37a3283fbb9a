import { type FitResult, formatMeasurement } from '@graticule/core';

const POWERS = ['', ' x', ' x²', ' x³'];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function superscript(exponent: string): string {
  return exponent.replace('-', '⁻').replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** In brackets, and with a shared exponent as a power of ten. */
function asFactor(value: number, error: number): string {
  const text = formatMeasurement(value, error);
  if (!text.startsWith('(')) return `(${text})`;
  return text.replace(/e(-?\d+)$/, (_, exponent: string) => `×10${superscript(exponent)}`);
}

export function describeFit({ parameters, errors }: FitResult): string {
  const terms = Object.keys(parameters).map(
    (name, power) => asFactor(parameters[name], errors[name]) + POWERS[power],
  );
  return `y = ${terms.join(' + ')}`.replaceAll('-', '−');
}
