import type { AxisOptions } from '@graticule/components';
import type { Column, Values } from '@graticule/core';
import { INDEX, titleOf } from './fields';

/** How a file's x is plotted, and what it makes of frequency. */
export interface Abscissa {
  values: Values;
  axis: AxisOptions;
  sampleRate: number;
  frequencyUnit: string;
  /** Why frequency is counted in frames, if it has to be. */
  caveat?: string;
}

/** Time stamps are often rounded, so a step may be off by this fraction and still be even. */
const STEP_TOLERANCE = 0.25;

/** Samples per unit of x, or `undefined` if the steps are not even. */
function evenRate(x: Float64Array): number | undefined {
  const step = (x[x.length - 1] - x[0]) / (x.length - 1);
  const isEven = x.every(
    (value, row) => row === 0 || Math.abs((value - x[row - 1]) / step - 1) < STEP_TOLERANCE,
  );
  return isEven && Number.isFinite(1 / step) ? Math.abs(1 / step) : undefined;
}

/** `samples` are the column's present values. Dates become seconds since the first. */
export function describeAbscissa(column: Column, samples: Float64Array): Abscissa {
  const perFrame = { sampleRate: column.samplesPerFrame, frequencyUnit: 'cycles per frame' };
  const title = titleOf(column.name);
  if (column.name === INDEX) return { values: column, axis: { label: title }, ...perFrame };

  const start = column.kind === 'time' ? samples.find(Number.isFinite) : undefined;
  const seconds = start === undefined ? undefined : samples.map((time) => (time - start) / 1000);
  const since = new Date(start ?? 0).toISOString().slice(0, 19).replace('T', ' ');
  const axis = seconds
    ? { label: `Time since ${since} UTC`, unit: 's' }
    : { label: title, unit: column.unit };
  const values = seconds ?? column;

  const sampleRate = evenRate(seconds ?? samples);
  if (!sampleRate)
    return {
      values,
      axis,
      ...perFrame,
      caveat: `${title} has uneven steps, so the spectrum goes by frames.`,
    };
  const isInSeconds = /^(s|secs?|seconds?)$/i.test(axis.unit ?? '');
  return {
    values,
    axis,
    sampleRate,
    frequencyUnit: isInSeconds ? 'Hz' : `cycles per ${axis.unit ?? `unit of ${title}`}`,
  };
}
