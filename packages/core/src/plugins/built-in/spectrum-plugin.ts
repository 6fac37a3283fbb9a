import { markPortable } from '../portable';
import { spectrum, SPECTRUM_OUTPUTS } from '../../signal/spectrum';
import { WINDOW_NAMES } from '../../signal/windows';
import { definePlugin } from '../define-plugin';

/** `spectrum` as a plugin. */
export const spectrumPlugin = /* @__PURE__ */ markPortable(
  /* @__PURE__ */ definePlugin({
    name: 'spectrum',
    description: "The one-sided spectrum, by Welch's method.",
    inputs: {
      values: { kind: 'vector', label: 'Signal' },
      sampleRate: { kind: 'scalar', label: 'Sample rate', default: 1 },
      segmentLength: { kind: 'scalar', label: 'Segment length', optional: true },
      overlap: { kind: 'scalar', label: 'Overlap', default: 0.5 },
      window: { kind: 'choice', label: 'Window', choices: WINDOW_NAMES, default: 'hann' },
      removeMean: { kind: 'boolean', label: 'Remove the mean', default: true },
      output: { kind: 'choice', label: 'Output', choices: SPECTRUM_OUTPUTS, default: 'psd' },
    },
    outputs: {
      values: { kind: 'vector', label: 'Spectrum' },
      frequency: { kind: 'vector', label: 'Frequency' },
    },
    compute: ({ values, ...options }) => spectrum(values, options),
  }),
);
