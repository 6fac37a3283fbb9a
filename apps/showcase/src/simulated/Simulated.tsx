import { Line, Plot } from '@graticule/components';
import { StoreProvider, useSpectrum } from '@graticule/hooks';
import { type ReactElement, useEffect, useState } from 'react';
import { findPeak } from '../peak';
import { PeakLabel } from '../PeakLabel';
import { Problem } from '../Problem';
import { Instrument, SAMPLE_RATE } from './instrument';

const COLOR = 'var(--simulated)';

function LiveSpectrum(): ReactElement {
  const { data, error } = useSpectrum('voltage', {
    sampleRate: SAMPLE_RATE,
    segmentLength: 1024,
    output: 'asd',
  });
  const peaks = data ? [findPeak(data, 30, 70), findPeak(data, 150, 300)] : [];
  return (
    <>
      <Problem error={error} />
      <Plot
        height={300}
        legend
        grid
        defaultView={{ y: [3e-4, 2] }}
        xAxis={{ label: 'Frequency', unit: 'Hz' }}
        yAxis={{ label: 'Spectral density', unit: 'V/√Hz', scale: 'log' }}
      >
        <Line
          x={data?.frequency}
          y={data?.values}
          label="Spectrum of the window above"
          color={COLOR}
          strokeWidth={1.25}
        />
        {peaks.map((peak, index) => (
          <PeakLabel key={index} peak={peak} text={`${peak.frequency.toFixed(0)} Hz`} />
        ))}
      </Plot>
    </>
  );
}

export function Simulated(): ReactElement {
  const [instrument] = useState(() => new Instrument());
  const [isRunning, setRunning] = useState(true);
  useEffect(() => (isRunning ? instrument.run() : undefined), [instrument, isRunning]);

  return (
    <section aria-labelledby="simulated">
      <header>
        <h2 id="simulated">A live signal at 1 kHz</h2>
        <span className="badge">Simulated</span>
        <button type="button" className="button" onClick={() => setRunning(!isRunning)}>
          {isRunning ? 'Pause' : 'Resume'}
        </button>
      </header>
      <StoreProvider store={instrument.store}>
        <Plot
          height={320}
          legend
          grid
          defaultView={{ y: [-1.4, 1.4] }}
          xAxis={{ label: 'Time' }}
          yAxis={{ label: 'Voltage' }}
        >
          <Line x="time" y="voltage" label="The last 4,096 samples" color={COLOR} strokeWidth={1} />
        </Plot>
        <LiveSpectrum />
      </StoreProvider>
      <footer>Made in this page: a slow swing, mains hum, a wandering tone and white noise.</footer>
    </section>
  );
}
