'use client';

import type { GraticuleError, InputDeclarations, Plugin, PluginInputs } from '@graticule/core';
import { keepPreviousData, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useContext, useState } from 'react';
import { describeJob, type Job } from './job';
import { LOCAL_QUERY, useAnyQueryClient } from './query-client';
import { StoreContext } from './store-provider';
import { useSubscription } from './use-subscription';
import { useVersions } from './use-versions';

/** A TanStack Query result: `data`, `error`, `isPending`, `isFetching` and the rest. */
export type PluginQuery<Result> = UseQueryResult<Result, GraticuleError>;

/** The options of every hook that computes. */
export interface UsePluginOptions {
  /** `false` holds the computation back. Default `true`. */
  enabled?: boolean;
}

interface Turn<Result> {
  key: string;
  run: Job<Result>['run'];
  /** How the turn before this one failed. */
  lastError: GraticuleError | null;
}

/**
 * Runs a plugin, and again whenever its inputs change. The last result, or the last error, stays
 * while the next is under way. If the data outruns the plugin, the running job completes and then
 * the newest runs.
 */
export function usePlugin<Inputs extends InputDeclarations, Result>(
  plugin: Plugin<Inputs, Result>,
  inputs: PluginInputs<Inputs, string | undefined>,
  { enabled = true }: UsePluginOptions = {},
): PluginQuery<Result> {
  const store = useContext(StoreContext);
  const job = describeJob(plugin, inputs, store);
  useSubscription(store, () => store && describeJob(plugin, inputs, store).key);
  const run = enabled ? job.run : undefined;
  const key = `${job.key}@${useVersions(job.sources)}${run ? '' : ' waiting'}`;

  const [turn, setTurn] = useState<Turn<Result>>({ key, run, lastError: null });
  const query = useQuery<Result, GraticuleError>(
    {
      ...LOCAL_QUERY,
      queryKey: ['graticule', plugin.name, turn.key],
      queryFn: turn.run ?? skipToken,
      enabled: turn.run !== undefined,
      placeholderData: keepPreviousData,
    },
    useAnyQueryClient(),
  );
  const { isFetching, error } = query;
  if (turn.key !== key && !isFetching) setTurn({ key, run, lastError: error });
  if (!isFetching || !turn.lastError) return query;

  // Without this, a job that fails on every version of a fast stream would never be seen to fail.
  const failed = {
    status: 'error',
    isError: true,
    isPending: false,
    isSuccess: false,
    isLoading: false,
  };
  return { ...query, ...failed, data: undefined, error: turn.lastError } as PluginQuery<Result>;
}
