import { bracketed, unitProduct } from '../../arrays/units';
import type { SpectrumOutput } from './options';

/** The unit of a spectrum of data in `unit`; of a cross spectrum, if the other's unit is given. */
export function spectrumUnit(
  output: SpectrumOutput,
  rateUnit: string,
  [unit, otherUnit]: readonly [string | undefined, string | undefined],
): string | undefined {
  const squared = unitProduct(unit, otherUnit);
  if (!unit || !squared) return undefined;
  const rate = bracketed(rateUnit || 'Hz');
  const units = {
    psd: `${squared}/${rate}`,
    asd: `${bracketed(unit)}/√${rate}`,
    power: squared,
    amplitude: unit,
  };
  return units[output];
}
