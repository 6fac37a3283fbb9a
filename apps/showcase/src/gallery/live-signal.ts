import { histogramPlugin, lowPass, spectrogramPlugin, spectrumPlugin } from '@graticule/core';
import { acquire, SAMPLE_RATE, WINDOW } from '../workspace/instrument';
import { newLayer, newLayout, newPlot, newTab } from '../workspace/layout';
import { histogramOf, SPECTRUM_AXES, spectrumLine } from '../workspace/standard-plots';
import { type Example, layerOf } from './example';

export const liveSignal: Example = {
  title: 'A live signal at 1 kHz',
  isSimulated: true,
  build(store) {
    const simulation = {
      time: store.addColumn('Time', [], { unit: 's', maxLength: WINDOW }),
      voltage: store.addColumn('Voltage', [], { unit: 'V', maxLength: WINDOW }),
    };
    acquire(simulation, WINDOW);
    const signal = { values: 'Voltage', sampleRate: SAMPLE_RATE };
    store.derive('Low pass', lowPass, { ...signal, cutoff: 10 });
    store.derive('ASD', spectrumPlugin, { ...signal, segmentLength: 1024, output: 'asd' });
    store.derive('Spectrogram', spectrogramPlugin, { ...signal, windowSize: 128, output: 'asd' });
    store.derive('Counts', histogramPlugin, { values: 'Voltage', bins: 48, min: -1.5, max: 1.5 });
    store.addScalar('Limit', 1.42, { unit: 'V' });
    store.addMonitor('Overload', {
      condition: 'abs([Voltage]) > [Limit]',
      description: 'The voltage is past its limit',
    });

    const curves = [
      layerOf(store, 'curve', { x: 'Time', y: 'Voltage' }, { line: { strokeWidth: 1 } }),
      layerOf(store, 'curve', { x: 'Time', y: 'Low pass' }, { line: { strokeWidth: 1.5 } }),
    ];
    const colors = { scale: 'log', min: 5e-4, max: 0.05, palette: 'magma', label: 'ASD' };
    const picture = newLayer(
      'image',
      { matrix: store.matrix('Spectrogram') },
      { image: {}, colors },
    );
    const plots = [
      newPlot(curves, { y: { min: -1.6, max: 1.6 } }),
      newPlot([histogramOf(store, 'Counts')]),
      newPlot([picture], {
        x: { label: 'Time in the window', unit: 's' },
        y: { label: 'Frequency', unit: 'Hz' },
      }),
      newPlot([spectrumLine(store, 'ASD')], {
        ...SPECTRUM_AXES,
        y: { scale: 'log', min: 3e-4, max: 2 },
      }),
    ];
    const caption = 'Made in this page: a slow swing, mains hum, a wandering tone and white noise.';
    return { ...newLayout([newTab('Live signal', plots, { caption })]), simulation };
  },
};
