import { useSyncExternalStore } from 'react';

const INTERVAL_MS = 500;

const listeners = /* @__PURE__ */ new Set<() => void>();
let timer: ReturnType<typeof setInterval> | undefined;

function tick(): void {
  if (!document.hidden) for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  timer ??= setInterval(tick, INTERVAL_MS);
  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    clearInterval(timer);
    timer = undefined;
  };
}

/** What `read` gives, read twice a second on one shared timer, so that fast data costs no more than slow. */
export function usePolled<T extends string | number>(read: () => T): T {
  return useSyncExternalStore(subscribe, read, read);
}
