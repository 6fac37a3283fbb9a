'use client';

import type { SpectrumOptions, SpectrumResult } from '@graticule/core';
import { type DataInput, useColumnRef, useSpectrum } from '@graticule/hooks';
import type { LayerProps } from '../../plot/layer';
import { drawLine } from '../line/Line';
import { computedColumns, trackOf } from '../series/computed-columns';
import { extentOf } from '../series/extents';
import type { StrokeProps } from '../styles';
import { type BuildInputs, type Drawing, useBuiltLayer } from '../use-built-layer';
import { withFrame } from '../with-frame';
import { OUTPUT_NAMES } from './names';
import { spectrumOptionsOf } from './spectrum-options';

/** The props of `Spectrum`. */
export interface SpectrumProps extends LayerProps, SpectrumOptions, StrokeProps {
  /** An array, a `Column` or a column's name. */
  data: DataInput;
}

interface Inputs extends Omit<SpectrumProps, 'data'>, BuildInputs {
  result: SpectrumResult | undefined;
  name: string;
}

function drawSpectrum({
  result,
  name,
  output = 'psd',
  removeMean = true,
  ...style
}: Inputs): Drawing {
  if (!result) return undefined;
  const x = { label: 'Frequency', unit: result.frequencyUnit };
  const y = { label: OUTPUT_NAMES[output], unit: result.unit, scale: 'log' } as const;
  const columns = computedColumns({
    x: trackOf(result.frequency, { name: x.label, unit: x.unit }),
    y: trackOf(result.values, { name: y.label, unit: y.unit }),
  });
  const line = drawLine({ strokeWidth: 1.25, ...style, columns });
  return (
    line && {
      ...line,
      defaultLabel: () => name,
      quantities: () => ({ x, y }),
      // With the mean removed, the first bin may hold only rounding, many decades below the rest.
      yExtent: (context) =>
        context.isVisibleOnly && line.yExtent
          ? line.yExtent(context)
          : extentOf(columns.rows.y, context.y, removeMean ? 1 : 0),
    }
  );
}

function SpectrumLayer({ data, ...props }: SpectrumProps): null {
  const { data: result, error } = useSpectrum(data, spectrumOptionsOf(props));
  const name = useColumnRef(data).column?.name ?? '';
  // A stream that has only just begun is no fault.
  const fault = error?.code === 'not-enough-data' ? undefined : (error ?? undefined);
  useBuiltLayer(drawSpectrum, { ...props, result, name, error: fault });
  return null;
}

/** The spectrum of a column, on a log axis, with its units. It stands alone, or in a `Plot`. */
export const Spectrum = /* @__PURE__ */ withFrame('Spectrum', SpectrumLayer);
