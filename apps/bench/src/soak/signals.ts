export const CHANNELS = 16;
export const SAMPLE_RATE = 1000;
/** The rows of a rolling window. Its buffer is half as long again, and so has its final size within a minute. */
export const WINDOW = 40 * SAMPLE_RATE;
/** Of channels 0 and 1, in Hz. */
export const FREQUENCY = 3;
/** Of the spectrum. */
export const SEGMENT_LENGTH = 4096;

// Primes, so that the pulses meet the ends of the appended blocks in every way.
const PULSE_PERIOD = 97;
const PULSE_WIDTH = 13;
const FIRST_PULSE = 5;

/** Uniform within ±0.1, and the same whenever it is asked for. */
function noiseAt(channel: number, row: number): number {
  let bits = Math.imul(row * CHANNELS + channel, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return (0.1 * bits) / 2 ** 31;
}

/** A noisy sine. Channel 1 has the sine of channel 0, with pulses of height 1 on top. */
export function sampleAt(channel: number, row: number): number {
  const frequency = FREQUENCY / Math.max(1, channel);
  const isInPulse = row >= FIRST_PULSE && (row - FIRST_PULSE) % PULSE_PERIOD < PULSE_WIDTH;
  const pulse = channel === 1 && isInPulse ? 1 : 0;
  return Math.sin((2 * Math.PI * frequency * row) / SAMPLE_RATE) + noiseAt(channel, row) + pulse;
}

export function pulsesIn(rowCount: number): number {
  return Math.ceil((rowCount - FIRST_PULSE) / PULSE_PERIOD);
}

/** The rows of a pulse, which the end of the data may cut short. */
export function rowsOfPulse(index: number, rowCount: number): { start: number; end: number } {
  const start = FIRST_PULSE + index * PULSE_PERIOD;
  return { start, end: Math.min(start + PULSE_WIDTH, rowCount) };
}
