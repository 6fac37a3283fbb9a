import type { SecondaryAxisOptions } from './axis-options';
import { showable } from './range';
import { makeScale, type Range, type Scale } from './scale';
import type { TickScale } from './ticks';

const BISECTIONS = 30;
const PROBES = 32;

/** The secondary value for a primary one. Limits belong to the `home` range, and so follow a zoom. */
function mappingOf(
  { f, range = [0, 1] }: SecondaryAxisOptions,
  primary: Scale,
  home: Range,
): (value: number) => number {
  if (f) return f;
  const share = makeScale(primary, home, [0, 1]);
  const isLog = primary.kind === 'log' && range[0] > 0 && range[1] > 0;
  const own = makeScale({ kind: isLog ? 'log' : 'linear' }, range, [0, 1]);
  return (value) => own.fromPixel(share.toPixel(value));
}

interface Probe {
  pixel: number;
  value: number;
}

/** The longest stretch over which the values are finite and go one way, as 1/x does beside its pole. */
function steadyStretch(probes: readonly Probe[]): Probe[] {
  let best: Probe[] = [];
  let run: Probe[] = [];
  for (const probe of probes) {
    const last = run.at(-1);
    const step = last ? Math.sign(probe.value - last.value) : 0;
    const turns = run.length >= 2 && step !== Math.sign(run[1].value - run[0].value);
    if (turns || step === 0 || !Number.isFinite(probe.value)) run = [];
    if (Number.isFinite(probe.value)) run.push(probe);
    if (run.length > best.length) best = run;
  }
  return best;
}

/** Places the values of a secondary axis, by bisection. `undefined` if it has none in view. */
export function secondaryScale(
  options: SecondaryAxisOptions,
  primary: Scale,
  home: Range,
): TickScale | undefined {
  const f = mappingOf(options, primary, home);
  const valueAt = (pixel: number): number => f(primary.fromPixel(pixel));
  const [from, to] = primary.pixels;
  const probes = Array.from({ length: PROBES + 1 }, (_, i) => {
    const pixel = from + ((to - from) * i) / PROBES;
    return { pixel, value: valueAt(pixel) };
  });
  const stretch = steadyStretch(probes).sort((a, b) => a.value - b.value);
  if (stretch.length < 2) return undefined;
  const low = stretch[0];
  const high = stretch[stretch.length - 1];

  function toPixel(value: number): number {
    let below = low.pixel;
    let above = high.pixel;
    for (let i = 0; i < BISECTIONS; i++) {
      const middle = (below + above) / 2;
      if (valueAt(middle) < value) below = middle;
      else above = middle;
    }
    return (below + above) / 2;
  }

  // Where the middle of the axis is nearer the geometric mean, round decades spread better.
  const middle = valueAt((low.pixel + high.pixel) / 2);
  const geometric = Math.sqrt(low.value * high.value);
  const isLog = low.value > 0 && high.value > 8 * low.value && middle < 1.5 * geometric;
  const kind = isLog ? 'log' : 'linear';
  const slack = isLog ? 0 : 1e-9 * (high.value - low.value);
  const range = showable([low.value - slack, high.value + slack], kind);
  return { kind, range, pixels: [low.pixel, high.pixel], toPixel };
}
