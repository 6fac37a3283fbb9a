// Each gain is the square of a Butterworth filter's, as after running it forward and backward.

interface Edge {
  cutoff: number;
  order: number;
}

export interface PassBand {
  low: number;
  high: number;
  order: number;
}

export function lowPassGain(frequency: number, { cutoff, order }: Edge): number {
  return 1 / (1 + (frequency / cutoff) ** (2 * order));
}

export function highPassGain(frequency: number, { cutoff, order }: Edge): number {
  return 1 / (1 + (cutoff / frequency) ** (2 * order));
}

/** |f² − low·high|/(f·(high − low)): 0 at the band's centre, and 1 at its edges. */
function detuning(frequency: number, { low, high }: PassBand): number {
  return Math.abs(frequency - (low * high) / frequency) / (high - low);
}

export function bandPassGain(frequency: number, band: PassBand): number {
  return 1 / (1 + detuning(frequency, band) ** (2 * band.order));
}

export function bandStopGain(frequency: number, band: PassBand): number {
  return 1 / (1 + detuning(frequency, band) ** (-2 * band.order));
}
