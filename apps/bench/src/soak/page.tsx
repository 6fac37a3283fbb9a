import { dampedSine, fit } from '@graticule/core';
import { createRoot } from 'react-dom/client';
import { median } from '../timing';
import { Dashboard } from './Dashboard';
import { Experiment } from './experiment';
import { SAMPLE_RATE } from './signals';

const APPEND_INTERVAL = 10;
const HEARTBEAT_INTERVAL = 4;
const FIT_REPEATS = 5;

interface Tally {
  rightSamples: number;
  rightEquationRows: number;
  events: number;
  rightEvents: number;
  fitFrequency: number | undefined;
  peakFrequency: number;
  workerJobs: number;
  draws: number;
  longestHoldMs: number;
  fitMs: number;
}

let workerJobs = 0;

window.Worker = class extends Worker {
  constructor(...args: ConstructorParameters<typeof Worker>) {
    super(...args);
    this.addEventListener('message', () => workerJobs++);
  }
};

/** The experiment on the page, fed by the clock. */
class Soak {
  readonly #experiment: Experiment;
  #start: number | undefined;
  #draws = 0;
  #longestHoldMs = 0;

  constructor(rowCount: number) {
    this.#experiment = new Experiment(rowCount);
    createRoot(document.body.appendChild(document.createElement('div'))).render(
      <Dashboard store={this.#experiment.store} onDraw={() => void this.#draws++} />,
    );
  }

  /** Resolves when that many rows are in and computed. The clock runs on between two calls. */
  async runUpTo(rowCount: number): Promise<void> {
    const start = (this.#start ??= performance.now());
    const stopWatching = this.#watchMainThread();
    for (let due = 0; due < rowCount;) {
      await new Promise((resolve) => setTimeout(resolve, APPEND_INTERVAL));
      due = Math.floor(((performance.now() - start) * SAMPLE_RATE) / 1000);
      this.#experiment.recordUpTo(Math.min(due, rowCount));
    }
    await this.#experiment.store.settled();
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    stopWatching();
  }

  tally(): Tally {
    const { channelAudits, equationAudit, eventAudit, peakFrequency } = this.#experiment;
    const { result, error } = this.#experiment.fit;
    if (error) throw error;
    return {
      rightSamples: channelAudits.reduce((sum, { rightCount }) => sum + rightCount, 0),
      rightEquationRows: equationAudit.rightCount,
      events: eventAudit.count,
      rightEvents: eventAudit.rightCount,
      fitFrequency: result?.parameters.frequency,
      peakFrequency,
      workerJobs,
      draws: this.#draws,
      longestHoldMs: this.#longestHoldMs,
      fitMs: median(Array.from({ length: FIT_REPEATS }, () => this.#timeFitHere())),
    };
  }

  /** No task can have been longer than the longest gap between two beats of a timer. */
  #watchMainThread(): () => void {
    let lastBeat = performance.now();
    const beat = (): void => {
      const now = performance.now();
      this.#longestHoldMs = Math.max(this.#longestHoldMs, now - lastBeat);
      lastBeat = now;
    };
    const timer = setInterval(beat, HEARTBEAT_INTERVAL);
    return () => {
      beat();
      clearInterval(timer);
    };
  }

  #timeFitHere(): number {
    const { store } = this.#experiment;
    const start = performance.now();
    fit({ x: store.column('time'), y: store.column('channel0'), model: dampedSine() });
    return performance.now() - start;
  }
}

declare global {
  interface Window {
    Soak: typeof Soak;
  }
}

window.Soak = Soak;
