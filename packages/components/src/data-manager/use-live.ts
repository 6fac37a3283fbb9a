import { useEffect, useReducer } from 'react';

interface Changing {
  readonly version: number;
  subscribe(listener: () => void): () => void;
}

/** Renders again when any of the sources changes, but at most once a frame. */
export function useLive(sources: readonly Changing[]): void {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const shown = sources.map(({ version }) => version);

  // Each render waits for just one change, so the list may be another every time.
  useEffect(() => {
    let frame: number | undefined;
    const request = (): void => void (frame ??= requestAnimationFrame(render));
    const stops = sources.map((source) => source.subscribe(request));
    if (sources.some(({ version }, i) => version !== shown[i])) request();
    return () => {
      if (frame !== undefined) cancelAnimationFrame(frame);
      for (const stop of stops) stop();
    };
  });
}
