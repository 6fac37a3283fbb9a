import { activityLevel } from '../../signal/detection/activity-level';
import { effectiveBandwidth } from '../../signal/detection/effective-bandwidth';
import { lockIn } from '../../signal/detection/lock-in';
import { defineBuiltIn } from '../built-in/define-built-in';
import { SAMPLE_RATE, SIGNAL, WINDOW_WIDTH } from './declarations';

/** `effectiveBandwidth` as a plugin. */
export const effectiveBandwidthPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'effectiveBandwidth',
  description: "A radiometer's bandwidth, from its spectrum.",
  inputs: {
    frequency: { kind: 'vector', label: 'Frequency' },
    values: { kind: 'vector', label: 'Spectrum' },
    minFrequency: { kind: 'scalar', label: 'White above' },
    sampleRate: SAMPLE_RATE,
    radiometerConstant: { kind: 'scalar', label: 'Radiometer constant', default: 1, min: 0 },
  },
  outputs: {
    bandwidth: { kind: 'scalar', label: 'Bandwidth', like: 'frequency' },
    whiteNoise: { kind: 'scalar', label: 'White noise', like: 'values' },
    sigma: { kind: 'scalar', label: 'Its standard deviation', like: 'values' },
  },
  compute: ({ frequency, values, ...options }) => effectiveBandwidth(frequency, values, options),
});

/** `activityLevel` as a plugin. */
export const activityLevelPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'activityLevel',
  description: 'How much and how often a signal turns back.',
  inputs: {
    values: SIGNAL,
    width: WINDOW_WIDTH,
    threshold: { kind: 'scalar', label: 'Least reversal', default: 0, min: 0 },
  },
  outputs: {
    activity: { kind: 'vector', label: 'Activity', paired: true, like: 'values' },
    reversals: { kind: 'vector', label: 'Reversals', paired: true },
    stdDev: { kind: 'vector', label: 'Standard deviation', paired: true, like: 'values' },
    denoised: { kind: 'vector', label: 'Denoised signal', paired: true, like: 'values' },
  },
  compute: ({ values, ...options }) => activityLevel(values, options),
});

/** `lockIn` as a plugin. */
export const lockInPlugin = /* @__PURE__ */ defineBuiltIn({
  name: 'lockIn',
  label: 'Lock-in',
  description: 'The part of a signal that keeps step with a reference.',
  inputs: {
    values: SIGNAL,
    reference: { kind: 'vector', label: 'Reference', optional: true },
    frequency: { kind: 'scalar', label: 'Or its frequency', optional: true, min: 0 },
    cutoff: { kind: 'scalar', label: 'Cutoff', optional: true, min: 0 },
    sampleRate: SAMPLE_RATE,
  },
  outputs: {
    amplitude: { kind: 'vector', label: 'Amplitude', paired: true, like: 'values' },
    phase: { kind: 'vector', label: 'Phase', paired: true, unit: () => 'rad' },
    inPhase: { kind: 'vector', label: 'In phase', paired: true, like: 'values' },
    quadrature: { kind: 'vector', label: 'Quadrature', paired: true, like: 'values' },
  },
  compute: ({ values, ...options }) => lockIn(values, options),
});
