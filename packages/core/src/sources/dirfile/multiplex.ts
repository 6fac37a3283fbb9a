import { Pacer } from '../bytes/pacer';
import { mapParts, readAtRate, type Samples, type Signal } from './samples';

const FIRST_LOOK_BACK = 1 << 8;
const LONGEST_LOOK_BACK = 1 << 18;

/**
 * MPLEX: `input` where `index` equals `count`, held until the next such sample, and NaN before the
 * first. No sample lies before the frame that `firstFrame` gives.
 */
export function multiplex(
  input: Signal,
  index: Signal,
  count: number,
  firstFrame: () => number,
): Signal {
  const { samplesPerFrame } = input;
  const isMatch = (value: number): boolean => Math.trunc(value) === count;
  /** The last match before the end of the latest read, which spares the next its search. */
  let known: { end: number; match: number | undefined } | undefined;

  async function lastMatchBefore(start: number, signal?: AbortSignal): Promise<number | undefined> {
    const hint = known && known.end <= start ? known : undefined;
    const floor = hint?.end ?? firstFrame() * samplesPerFrame;
    const pacer = new Pacer(signal);
    let span = FIRST_LOOK_BACK;
    for (let end = start; end > floor;) {
      const from = Math.max(floor, end - span);
      const { real } = await readAtRate(index, samplesPerFrame, from, end, signal);
      const at = real.findLastIndex(isMatch);
      if (at >= 0) return from + at;
      await pacer.step();
      end = from;
      span = Math.min(2 * span, LONGEST_LOOK_BACK);
    }
    return hint?.match;
  }

  async function read(start: number, end: number, signal?: AbortSignal): Promise<Samples> {
    const indices = (await readAtRate(index, samplesPerFrame, start, end, signal)).real;
    const earlier = isMatch(indices[0]) ? undefined : await lastMatchBefore(start, signal);
    const carried =
      earlier === undefined ? undefined : await input.read(earlier, earlier + 1, signal);
    const samples = await input.read(start, end, signal);
    const last = indices.findLastIndex(isMatch);
    if (!Number.isNaN(indices.at(-1))) known = { end, match: last < 0 ? earlier : start + last };

    return mapParts(samples, (part) => {
      let held = (part === samples.real ? carried?.real : carried?.imaginary)?.[0] ?? NaN;
      if (part === samples.remainder) held = carried?.remainder?.[0] ?? 0;
      return part.map((value, i) => (held = isMatch(indices[i]) ? value : held));
    });
  }
  return { samplesPerFrame, isComplex: input.isComplex, read };
}
