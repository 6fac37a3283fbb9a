'use client';

import {
  type ClickHouseOptions,
  type GraticuleError,
  openClickHouse,
  type RemoteTable,
} from '@graticule/core';
import { skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { fingerprint, identityOf } from '../fingerprint';
import { LOCAL_QUERY, useAnyQueryClient } from '../query-client';
import { useKeyed } from '../use-keyed';
import { recovering } from './queries';

/** Opens a ClickHouse table, and keeps trying while the server is down. `undefined` holds it back. */
export function useClickHouse(
  options: Omit<ClickHouseOptions, 'signal'> | undefined,
): UseQueryResult<RemoteTable, GraticuleError> {
  // A token stands for the options in the query's key, which must not hold the password.
  const token = useKeyed(fingerprint(options), () => identityOf({}));
  return useQuery<RemoteTable, GraticuleError>(
    {
      ...LOCAL_QUERY,
      ...recovering(),
      queryKey: ['graticule', 'ClickHouse', token],
      queryFn: options ? ({ signal }) => openClickHouse({ ...options, signal }) : skipToken,
      placeholderData: undefined,
    },
    useAnyQueryClient(),
  );
}
