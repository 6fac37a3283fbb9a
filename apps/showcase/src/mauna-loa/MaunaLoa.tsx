import { FunctionCurve, Line, Plot } from '@graticule/components';
import { polynomial } from '@graticule/core';
import { useFit, useSource, useSpectrum } from '@graticule/hooks';
import { type ReactElement, useMemo } from 'react';
import co2Url from 'vega-datasets/data/co2-concentration.csv?url';
import { findPeak } from '../peak';
import { PeakLabel } from '../PeakLabel';
import { Problem } from '../Problem';
import { monthlyRecord } from './monthly-record';

const MONTHS_PER_YEAR = 12;

function describePeriod(cyclesPerYear: number): string {
  return `${(MONTHS_PER_YEAR / cyclesPerYear).toFixed(1)} months`;
}

export function MaunaLoa(): ReactElement {
  const source = useSource(co2Url);
  const record = useMemo(() => source.data && monthlyRecord(source.data), [source.data]);
  const trend = useFit({ x: record?.year, y: record?.co2, model: polynomial(2) });
  const { data: spectrum, error } = useSpectrum(trend.data?.residuals, {
    sampleRate: MONTHS_PER_YEAR,
    segmentLength: 384,
    output: 'asd',
  });

  const yearly = spectrum && findPeak(spectrum, 0.5, 5);

  return (
    <section aria-labelledby="mauna-loa">
      <header>
        <h2 id="mauna-loa">Carbon dioxide at Mauna Loa</h2>
        <span className="badge">Measured</span>
      </header>
      <Problem error={source.error ?? trend.error ?? error} />
      <Plot
        height={320}
        legend
        grid
        xAxis={{ label: 'Year' }}
        yAxis={{ label: 'CO₂', unit: 'ppm' }}
      >
        <Line x={record?.year} y={record?.co2} label="Monthly mean" strokeWidth={1.25} />
        <FunctionCurve f={trend.data?.predict} label="Quadratic trend" />
      </Plot>
      <Plot
        height={300}
        legend
        grid
        xAxis={{ label: 'Frequency', unit: 'cycles per year' }}
        yAxis={{ label: 'Spectral density', unit: 'ppm √year', scale: 'log' }}
      >
        <Line
          x={spectrum?.frequency}
          y={spectrum?.values}
          label="Spectrum of the residuals from the trend"
        />
        {yearly && <PeakLabel peak={yearly} text="Yearly cycle" />}
      </Plot>
      <footer>
        {yearly && `The strongest cycle has a period of ${describePeriod(yearly.frequency)}. `}
        Data: <a href="https://scrippsco2.ucsd.edu/">Scripps CO₂ Program</a>, under{' '}
        <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>, from the vega-datasets
        package.
      </footer>
    </section>
  );
}
