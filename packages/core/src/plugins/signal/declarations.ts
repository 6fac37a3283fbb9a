/** The input of a plugin that works on one signal. */
export const SIGNAL = { kind: 'vector', label: 'Signal' } as const;

export const SIGNAL_PAIR = {
  a: { kind: 'vector', label: 'First signal' },
  b: { kind: 'vector', label: 'Second signal' },
} as const;

export const SAMPLE_RATE = { kind: 'scalar', label: 'Sample rate', default: 1 } as const;

export const WINDOW_WIDTH = {
  kind: 'scalar',
  label: 'Samples in the window',
  min: 1,
  integer: true,
} as const;

/** The outputs of a plugin that gives the same quantity as its `values`, row for row. */
export const FILTERED = {
  values: { kind: 'vector', label: 'Result', paired: true, like: 'values' },
} as const;
