'use client';

import type {
  GraticuleError,
  HistogramResult,
  RemoteBoxStats,
  RemoteBoxStatsOptions,
  RemoteHistogramOptions,
  RemoteTable,
} from '@graticule/core';
import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { fingerprint } from '../fingerprint';
import { LOCAL_QUERY, useAnyQueryClient } from '../query-client';
import { reading, recovering, remoteKey } from './queries';
import { intervalOf, type RemoteFollowOptions } from './use-remote-curve';

/** The options of `RemoteTable.histogram`, and whether to follow the table. */
export type UseRemoteHistogramOptions = Omit<RemoteHistogramOptions, 'signal'> &
  RemoteFollowOptions;

/** The options of `RemoteTable.boxStats`, and whether to follow the table. */
export type UseRemoteBoxStatsOptions = Omit<RemoteBoxStatsOptions, 'signal'> & RemoteFollowOptions;

function useStatistic<Result>(
  table: RemoteTable | undefined,
  request: readonly unknown[],
  interval: number | false,
  read: (table: RemoteTable, signal: AbortSignal) => Promise<Result>,
): UseQueryResult<Result, GraticuleError> {
  return useQuery<Result, GraticuleError>(
    {
      ...LOCAL_QUERY,
      ...recovering(interval),
      queryKey: remoteKey('statistic', table, fingerprint(request)),
      queryFn: table ? ({ signal }) => reading(() => read(table, signal)) : skipToken,
      placeholderData: keepPreviousData,
    },
    useAnyQueryClient(),
  );
}

/** A histogram that the database counts. Its `data` goes straight into `Histogram`. */
export function useRemoteHistogram(
  table: RemoteTable | undefined,
  column: string,
  { follow, interval, ...options }: UseRemoteHistogramOptions = {},
): UseQueryResult<HistogramResult, GraticuleError> {
  return useStatistic(
    table,
    ['histogram', column, options],
    intervalOf('useRemoteHistogram', { follow, interval }),
    (open, signal) => open.histogram(column, { ...options, signal }),
  );
}

/** A box that the database works out. Its `data` goes straight into `Boxplot`. */
export function useRemoteBoxStats(
  table: RemoteTable | undefined,
  column: string,
  { follow, interval, ...options }: UseRemoteBoxStatsOptions = {},
): UseQueryResult<RemoteBoxStats, GraticuleError> {
  return useStatistic(
    table,
    ['boxStats', column, options],
    intervalOf('useRemoteBoxStats', { follow, interval }),
    (open, signal) => open.boxStats(column, { ...options, signal }),
  );
}
