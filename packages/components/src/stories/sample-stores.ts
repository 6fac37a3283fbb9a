import {
  createStore,
  definePlugin,
  equationPlugin,
  fitPlugin,
  gaussian,
  gradientPlugin,
  linspace,
  lowPass,
  spectrumPlugin,
  type Store,
  tabulate,
} from '@graticule/core';
import { never } from './never';

/** A pulse, with what is derived from it and a monitor. */
export function experiment(): Store {
  const store = createStore();
  const time = linspace(0, 10, 2001);
  const signal = time.map((t) => 3 * Math.exp(-((t - 4) ** 2)) + 0.2 * Math.sin(40 * t * t));
  store.addColumn('time', time, { unit: 's' });
  store.addColumn('signal', signal, { unit: 'mV' });
  store.addScalar('gain', 2.5e-3);
  store.addString('sample', 'Quartz, annealed');
  store.derive('ramp', gradientPlugin, {});
  store.derive('scaled', equationPlugin, { formula: '[gain] * [signal]' });
  store.derive('peak', fitPlugin, { x: 'time', y: 'signal', model: gaussian() });
  store.derive('noise', spectrumPlugin, { values: 'peak.residuals', sampleRate: 200 });
  store.addMonitor('overload', { condition: '[signal] > 3.1' });
  return store;
}

/** The filter's cutoff is too high for its sample rate, so what reads it is stale. */
export function failedExperiment(): Store {
  const store = experiment();
  store.derive('smooth', lowPass, { values: 'signal', cutoff: 20 });
  store.derive('doubled', equationPlugin, { formula: '2 * [smooth]' });
  return store;
}

const endlessPlugin = definePlugin({
  name: 'endless',
  inputs: { values: { kind: 'vector' } },
  outputs: { result: { kind: 'vector' } },
  // A promise stands in for a long job in a worker, which would keep a core busy.
  compute: never as () => never,
});

/** One of its computations never ends. */
export function stalledExperiment(): Store {
  const store = createStore();
  store.addColumn('signal', [1, 2, 3]);
  store.derive('slow', endlessPlugin, { values: 'signal' });
  return store;
}

export function thousandChannels(): Store {
  const store = createStore();
  for (let channel = 0; channel < 1000; channel++) {
    const values = tabulate(50, (row) => Math.sin((row * channel) / 99));
    store.addColumn(`channel ${channel}`, values);
  }
  return store;
}
