'use client';

import type { RemoteTable } from '@graticule/core';
import { checkPositive } from '@graticule/core/internal';
import { useMemo } from 'react';
import { useAnyQueryClient } from '../query-client';
import { USUAL_INTERVAL_MS } from './queries';
import { type RemoteCurve, TiledCurve } from './remote-curve';

/** How a hook or a layer keeps up with a remote table. */
export interface RemoteFollowOptions {
  /** Whether to keep asking for the rows that are added. Default `false`. */
  follow?: boolean;
  /** Milliseconds between those requests. Default 2000. */
  interval?: number;
}

export function intervalOf(where: string, options: RemoteFollowOptions): number | false {
  const { follow = false, interval = USUAL_INTERVAL_MS } = options;
  checkPositive(where, 'interval', interval);
  return follow && interval;
}

/** What `RemoteLine` draws, for a layer of your own. It causes no render; subscribe to it. */
export function useRemoteCurve(
  table: RemoteTable | undefined,
  column: string,
  options: RemoteFollowOptions = {},
): RemoteCurve | undefined {
  const client = useAnyQueryClient();
  const interval = intervalOf('useRemoteCurve', options);
  return useMemo(
    () => table && new TiledCurve(client, table, column, interval),
    [client, table, column, interval],
  );
}
