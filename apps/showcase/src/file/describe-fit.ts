import type { FitResult } from '@graticule/core';

const POWERS = ['', ' x', ' x²', ' x³'];
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const MOST_DECIMALS = 12;

function superscript(exponent: number): string {
  return String(exponent)
    .replace('-', '⁻')
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** As in a paper: two digits of the error, and the value to the same place. */
function withError(value: number, error: number): string {
  if (!(error > 0)) return value.toPrecision(6);
  const magnitude = Math.floor(Math.log10(Math.max(Math.abs(value), error)));
  const exponent = magnitude < -3 || magnitude > 5 ? magnitude : 0;
  const decimals = Math.max(
    0,
    Math.min(MOST_DECIMALS, 1 - Math.floor(Math.log10(error)) + exponent),
  );
  const [shown, spread] = [value, error].map((number) =>
    (number / 10 ** exponent).toFixed(decimals),
  );
  return `(${shown} ± ${spread})${exponent === 0 ? '' : `×10${superscript(exponent)}`}`;
}

export function describeFit({ parameters, errors }: FitResult): string {
  const terms = Object.keys(parameters).map(
    (name, power) => withError(parameters[name], errors[name]) + POWERS[power],
  );
  return `y = ${terms.join(' + ')}`.replaceAll('-', '−');
}
