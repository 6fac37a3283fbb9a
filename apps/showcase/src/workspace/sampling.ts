import type { Column, FrameRange, Store } from '@graticule/core';

export interface Sampling {
  sampleRate: number;
  rateUnit: string;
}

/** Time stamps are often rounded, so a step may be off by this fraction and still be even. */
const STEP_TOLERANCE = 0.25;
const DIGITS = 9;

/** Samples per unit of x, or `undefined` if the steps are not even. */
function evenRate(x: Float64Array): number | undefined {
  const step = (x[x.length - 1] - x[0]) / (x.length - 1);
  const isEven = x.every(
    (value, row) => row === 0 || Math.abs((value - x[row - 1]) / step - 1) < STEP_TOLERANCE,
  );
  return isEven && Number.isFinite(1 / step) ? Math.abs(1 / step) : undefined;
}

/** How often y is sampled: per unit of x if that has even steps, and otherwise per frame. */
export function samplingOf(store: Store, x: Column | undefined, y: Column): Sampling {
  const rate = x && store.bindingOf(x)?.field !== 'INDEX' ? evenRate(x.values) : undefined;
  if (!x || rate === undefined) {
    const { skip } = (store.bindingOf(x ?? y)?.range ?? {}) as FrameRange;
    return { sampleRate: skip ? 1 / skip : y.samplesPerFrame, rateUnit: 'cycles per frame' };
  }
  const isTime = x.kind === 'time';
  const isInSeconds = isTime || /^(s|secs?|seconds?)$/i.test(x.unit ?? '');
  const exact = (rate * (isTime ? 1000 : 1) * y.samplesPerFrame) / x.samplesPerFrame;
  return {
    sampleRate: Number(exact.toPrecision(DIGITS)),
    rateUnit: isInSeconds ? 'Hz' : `cycles per ${x.unit ?? `unit of ${x.name}`}`,
  };
}

/** A power of two that leaves at least eight segments' worth of data to average. */
export function segmentLengthFor({ length }: Column): number {
  return Math.max(256, Math.min(65_536, 2 ** Math.floor(Math.log2(length / 8))));
}
