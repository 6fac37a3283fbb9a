'use client';

import type { Observable } from '@graticule/core';
import { fingerprint } from './fingerprint';
import { useKeyed } from './use-keyed';
import { useSubscription } from './use-subscription';

/** About a frame: a stream of single samples then costs one job a frame, not one each. */
const LEAST_INTERVAL_MS = 16;

function watchVersions(sources: readonly Observable[]): {
  subscribe: (listener: () => void) => () => void;
  read: () => string;
} {
  const present = (): string => sources.map((source) => source.version).join();
  let announced = present();

  function subscribe(listener: () => void): () => void {
    let rest: ReturnType<typeof setTimeout> | undefined;
    function announce(): void {
      rest = undefined;
      if (present() === announced) return;
      announced = present();
      rest = setTimeout(announce, LEAST_INTERVAL_MS);
      listener();
    }

    const stops = sources.map((source) =>
      source.subscribe(() => {
        if (rest === undefined) announce();
      }),
    );
    announce();
    return () => {
      clearTimeout(rest);
      for (const stop of stops) stop();
    };
  }
  return { subscribe, read: () => announced };
}

/** A text that changes when any of the sources does, but at most about once a frame. */
export function useVersions(sources: readonly Observable[]): string {
  const watcher = useKeyed(fingerprint(sources), () => watchVersions(sources));
  return useSubscription(watcher, watcher.read);
}
