import type { Observable } from '@graticule/core';
import { useWorkspace } from '../workspace/use-workspace';
import { useSyncExternalStore } from 'react';

/** The whole result of the derived object that has this output. */
export function useResult(output: Observable | undefined): unknown {
  const { store } = useWorkspace();
  return useSyncExternalStore(store.subscribe, () => output && store.producerOf(output)?.result);
}
