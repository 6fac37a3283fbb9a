import type { Field, Source } from '@graticule/core';
import { useEffect, useState } from 'react';

const FRAMES_READ = 1001;
const SECONDS_IN = new Map([
  ['s', 1],
  ['sec', 1],
  ['seconds', 1],
  ['ms', 1e-3],
  ['us', 1e-6],
  ['µs', 1e-6],
  ['ns', 1e-9],
  ['min', 60],
  ['h', 3600],
]);

function secondsInUnitOf({ columnKind, unit = '' }: Field): number | undefined {
  return columnKind === 'time' ? 1e-3 : SECONDS_IN.get(unit.toLowerCase());
}

/** The frames in a second, by the mean step of the first thousand, if `x` is a time. */
export function useFrameRate(source: Source, x: Field): number | undefined {
  const [found, setFound] = useState<{ source: Source; name: string; rate: number }>();
  const { name } = x;
  const seconds = secondsInUnitOf(x);

  useEffect(() => {
    if (seconds === undefined) return undefined;
    const reading = new AbortController();
    source.readVector(name, { count: FRAMES_READ, skip: 1, signal: reading.signal }).then(
      (times) => {
        const rate = (times.length - 1) / ((times[times.length - 1] - times[0]) * seconds);
        if (rate > 0 && rate < Infinity)
          setFound({ source, name, rate: Number(rate.toPrecision(6)) });
      },
      // With no suggestion, the user types the rate.
      () => undefined,
    );
    return () => reading.abort();
  }, [source, name, seconds]);

  return found?.source === source && found.name === name ? found.rate : undefined;
}
