'use client';

import {
  type Column,
  quantile,
  type SpectrogramOptions,
  type SpectrogramResult,
} from '@graticule/core';
import { type DataInput, useColumnRef } from '@graticule/hooks';
import { demand } from '../../axes/axis-options';
import type { LayerProps } from '../../plot/layer';
import { derivedDrawing } from '../derived-drawing';
import { cellsOf } from '../image/cells';
import { imageDrawing, type ImageProps } from '../image/image-drawing';
import { sampleOf } from '../series/extents';
import { type BuildInputs, type Drawing, useBuiltLayer } from '../use-built-layer';
import { withFrame } from '../with-frame';
import { OUTPUT_NAMES, timeUnitOf } from './names';
import { RollingSpectrogram } from './rolling-spectrogram';
import { spectrumOptionsOf } from './spectrum-options';

/** The props of `Spectrogram`. */
export interface SpectrogramProps extends LayerProps, SpectrogramOptions, ImageProps {
  /** An array, a `Column` or a column's name. */
  data: DataInput;
}

type Inputs = Omit<SpectrogramProps, 'data'> & BuildInputs & { column: Column | undefined };

/** Noise has nulls many decades deep, on which the colours would be wasted. */
const DARKEST_SHARE = 0.05;

function drawResult(
  result: SpectrogramResult,
  { output = 'psd', colorAxis, reduce = 'max', ...props }: Inputs,
): Drawing {
  const { values, height, dy, unit } = result;
  const floor = quantile(
    sampleOf((index) => values[index], 0, values.length),
    DARKEST_SHARE,
  );
  const cells = cellsOf(result);
  // The first and the last bin are half as wide: frequency runs from 0 to half the sample rate.
  cells.yEdges[0] = 0;
  cells.yEdges[height] = (height - 1) * dy;
  const colors = { range: [floor > 0 ? floor : null, null] as const, ...colorAxis };
  const quantity = { label: OUTPUT_NAMES[output], unit, scale: 'log' } as const;
  return imageDrawing('Spectrogram', cells, quantity, { ...props, reduce, colorAxis: colors })
    .drawing;
}

function drawSpectrogram(inputs: Inputs): Drawing {
  const { column, windowSize = 256, sampleRate, rateUnit = 'Hz' } = inputs;
  if (!column) return undefined;
  demand(
    Number.isInteger(windowSize) && windowSize >= 2,
    'Spectrogram: windowSize',
    windowSize,
    'a whole number of 2 or more',
  );
  const rolling = new RollingSpectrogram(column, { ...spectrumOptionsOf(inputs), windowSize });
  const drawing = derivedDrawing(
    () => rolling.result,
    () => rolling.result && drawResult(rolling.result, inputs),
    {
      quantities: () => ({
        x: { label: 'Time', unit: sampleRate === undefined ? 'samples' : timeUnitOf(rateUnit) },
        y: { label: 'Frequency', unit: sampleRate === undefined ? 'cycles per sample' : rateUnit },
      }),
      subscribe: (repaint) => column.subscribe(repaint),
    },
  );
  return { ...drawing, neighbor: undefined };
}

function SpectrogramLayer({ data, ...props }: SpectrogramProps): null {
  useBuiltLayer(drawSpectrogram, { ...props, ...useColumnRef(data) });
  return null;
}

/** How a column's spectrum changes with time. Of a stream it computes only the new windows. It stands alone, or in a `Plot`. */
export const Spectrogram = /* @__PURE__ */ withFrame('Spectrogram', SpectrogramLayer);
