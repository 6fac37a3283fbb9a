'use client';

import { useMemo } from 'react';

/** `useMemo` for a value whose every dependency is summed up in `key`. */
export function useKeyed<T>(key: string, create: () => T): T {
  // eslint-disable-next-line react-hooks/exhaustive-deps, react-hooks/use-memo
  return useMemo(create, [key]);
}
