import type { Layout } from './layout';

export const SAMPLE_RATE = 1000;
export const WINDOW = 8192;

const TICK_MS = 30;

export type Simulation = NonNullable<Layout['simulation']>;

function gaussianNoise(): number {
  return Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
}

/** A slow swing, mains hum, a tone that wanders around 220 Hz, and white noise. */
function voltageAt(time: number): number {
  const turn = 2 * Math.PI * time;
  const wander = 600 * Math.sin(turn / 10);
  return (
    (1 + 0.25 * Math.sin(turn / 17)) * Math.sin(0.7 * turn) +
    0.1 * Math.sin(50 * turn) +
    0.05 * Math.sin(220 * turn + wander) +
    0.03 * gaussianNoise()
  );
}

export function acquire({ time, voltage }: Simulation, count: number): void {
  const first = time.offset + time.length;
  const times = Float64Array.from({ length: count }, (_, index) => (first + index) / SAMPLE_RATE);
  time.append(times);
  voltage.append(times.map(voltageAt));
}

/** Acquires in real time, whenever `find` gives columns, until the returned function is called. */
export function runInstrument(find: () => Simulation | undefined): () => void {
  let clock = performance.now();
  const timer = setInterval(() => {
    const due = Math.floor(((performance.now() - clock) * SAMPLE_RATE) / 1000);
    clock += (due * 1000) / SAMPLE_RATE;
    const simulation = find();
    if (simulation) acquire(simulation, Math.min(due, WINDOW));
  }, TICK_MS);
  return () => clearInterval(timer);
}
