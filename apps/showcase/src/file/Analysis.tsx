import { FunctionCurve, Line, Plot } from '@graticule/components';
import { type Column, polynomial } from '@graticule/core';
import { useColumn, useFit, useSpectrum } from '@graticule/hooks';
import { type ReactElement, useMemo } from 'react';
import { Problem } from '../Problem';
import { describeAbscissa } from './abscissa';
import { describeFit } from './describe-fit';
import { titleOf } from './fields';

interface AnalysisProps {
  x: Column;
  /** All are plotted; the first is fitted and has its spectrum taken. */
  ys: Column[];
  order: number | undefined;
}

const LEAST_SEGMENT = 256;
const GREATEST_SEGMENT = 65_536;

/** A power of two that leaves at least eight segments' worth of data to average. */
function segmentLengthFor(length: number): number {
  return Math.max(
    LEAST_SEGMENT,
    Math.min(GREATEST_SEGMENT, 2 ** Math.floor(Math.log2(length / 8))),
  );
}

export function Analysis({ x, ys, order }: AnalysisProps): ReactElement {
  const [y] = ys;
  const { values: xSamples } = useColumn(x);
  const { length } = useColumn(y);
  const abscissa = useMemo(() => describeAbscissa(x, xSamples), [x, xSamples]);
  const { frequencyUnit } = abscissa;
  const sampleRate = (abscissa.sampleRate * y.samplesPerFrame) / x.samplesPerFrame;
  const isFitted = order !== undefined;
  const fit = useFit({
    x: abscissa.values,
    y,
    model: polynomial(order ?? 0),
    enabled: isFitted && length > 0,
  });
  const spectrum = useSpectrum(y, {
    sampleRate,
    segmentLength: segmentLengthFor(length),
    output: 'asd',
    enabled: length > 0,
  });
  // A log axis has no place for the bin at zero frequency.
  const frequency = useMemo(() => spectrum.data?.frequency.subarray(1), [spectrum.data]);
  const density = useMemo(() => spectrum.data?.values.subarray(1), [spectrum.data]);
  const densityUnit = y.unit && frequencyUnit === 'Hz' ? `${y.unit} per √Hz` : undefined;

  return (
    <div className="columns">
      <div>
        <Plot
          height={380}
          legend
          grid
          xAxis={abscissa.axis}
          yAxis={{ label: ys.length === 1 ? titleOf(y.name) : '' }}
        >
          {ys.map((column, index) => (
            <Line
              key={index}
              x={abscissa.values}
              y={column}
              label={titleOf(column.name)}
              strokeWidth={1}
            />
          ))}
          {isFitted && fit.data && <FunctionCurve f={fit.data.predict} label="Fit" />}
        </Plot>
        <Problem error={fit.error} />
        {isFitted && fit.data && <footer>{describeFit(fit.data)}</footer>}
      </div>
      <div>
        <Plot
          height={380}
          legend
          grid
          xAxis={{ label: 'Frequency', unit: frequencyUnit, scale: 'log' }}
          yAxis={{ label: 'Amplitude spectral density', unit: densityUnit, scale: 'log' }}
        >
          <Line
            x={frequency}
            y={density}
            label={`Spectrum of ${titleOf(y.name)}`}
            strokeWidth={1}
          />
        </Plot>
        <Problem error={spectrum.error} />
        {abscissa.caveat && <footer>{abscissa.caveat}</footer>}
      </div>
    </div>
  );
}
