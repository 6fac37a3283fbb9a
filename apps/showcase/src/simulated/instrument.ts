import { createStore, type Store } from '@graticule/core';

export const SAMPLE_RATE = 1000;

const WINDOW = 4096;
const TICK_MS = 30;

function gaussianNoise(): number {
  return Math.sqrt(-2 * Math.log(1 - Math.random())) * Math.cos(2 * Math.PI * Math.random());
}

/** A slow swing, mains hum, a tone that wanders around 220 Hz, and white noise. */
function voltageAt(time: number): number {
  const turn = 2 * Math.PI * time;
  const wander = 600 * Math.sin(turn / 30);
  return (
    Math.sin(1.3 * turn) +
    0.1 * Math.sin(50 * turn) +
    0.05 * Math.sin(220 * turn + wander) +
    0.03 * gaussianNoise()
  );
}

/** A store whose columns `time` and `voltage` are rolling windows on a simulated signal. */
export class Instrument {
  readonly store: Store = createStore();
  readonly #time = this.store.addColumn('time', [], { unit: 's', maxLength: WINDOW });
  readonly #voltage = this.store.addColumn('voltage', [], { unit: 'V', maxLength: WINDOW });

  constructor() {
    this.#acquire(WINDOW);
  }

  /** Acquires in real time until the returned function is called. */
  run(): () => void {
    let clock = performance.now();
    const timer = setInterval(() => {
      const due = Math.floor(((performance.now() - clock) * SAMPLE_RATE) / 1000);
      clock += (due * 1000) / SAMPLE_RATE;
      this.#acquire(Math.min(due, WINDOW));
    }, TICK_MS);
    return () => clearInterval(timer);
  }

  #acquire(count: number): void {
    const first = this.#time.offset + this.#time.length;
    const times = Float64Array.from({ length: count }, (_, index) => (first + index) / SAMPLE_RATE);
    this.#time.append(times);
    this.#voltage.append(times.map(voltageAt));
  }
}
