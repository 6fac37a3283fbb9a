import {
  createStore,
  dampedSine,
  type Derived,
  equationPlugin,
  fitPlugin,
  type FitResult,
  spectrumPlugin,
  tabulate,
} from '@graticule/core';
import { EventAudit, RowAudit } from './audit';
import { CHANNELS, SAMPLE_RATE, sampleAt, SEGMENT_LENGTH, WINDOW } from './signals';

/** The store under test, and the audits of what comes out of it. */
export class Experiment {
  readonly store = createStore();
  readonly fit: Derived<FitResult>;
  readonly channelAudits: RowAudit[];
  readonly equationAudit: RowAudit;
  readonly eventAudit: EventAudit;

  readonly #time = this.store.addColumn('time', [], { maxLength: WINDOW });
  readonly #channels = Array.from({ length: CHANNELS }, (_, channel) =>
    this.store.addColumn(`channel${channel}`, [], { maxLength: WINDOW }),
  );

  constructor(finalRowCount: number) {
    const { store } = this;
    store.derive('difference', equationPlugin, { formula: '[channel1] - [channel0]' });
    store.derive('spectrum', spectrumPlugin, {
      values: 'channel0',
      sampleRate: SAMPLE_RATE,
      segmentLength: SEGMENT_LENGTH,
    });
    this.fit = store.derive('fit', fitPlugin, { x: 'time', y: 'channel0', model: dampedSine() });
    this.eventAudit = new EventAudit(finalRowCount);
    store.addMonitor('pulse', { condition: '[difference] > 0.5', actions: [this.eventAudit.add] });

    this.channelAudits = this.#channels.map(
      (column, channel) => new RowAudit(column, (row) => sampleAt(channel, row)),
    );
    this.equationAudit = new RowAudit(
      store.column('difference'),
      (row) => sampleAt(1, row) - sampleAt(0, row),
    );
  }

  get peakFrequency(): number {
    const { values } = this.store.column('spectrum');
    return this.store.column('spectrum.frequency').get(values.indexOf(Math.max(...values)));
  }

  recordUpTo(rowCount: number): void {
    const first = this.#time.offset + this.#time.length;
    const count = rowCount - first;
    this.#time.append(tabulate(count, (index) => (first + index) / SAMPLE_RATE));
    for (const [channel, column] of this.#channels.entries())
      column.append(tabulate(count, (index) => sampleAt(channel, first + index)));
  }
}
