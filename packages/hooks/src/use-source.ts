'use client';

import {
  type FollowOptions,
  type GraticuleError,
  openSource,
  openStream,
  type Progress,
  type Source,
  type SourceInput,
  type SourceOptions,
  type StreamInput,
} from '@graticule/core';
import { checkPositive } from '@graticule/core/internal';
import { type QueryClient, skipToken, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useEffect } from 'react';
import { fingerprint } from './fingerprint';
import { LOCAL_QUERY, useAnyQueryClient } from './query-client';
import { useSubscription } from './use-subscription';

/** The options of `useSource`. */
export interface UseSourceOptions
  extends Omit<SourceOptions, 'onProgress' | 'signal'>, FollowOptions {
  /**
   * Whether to keep reading what is added to the file, and to show a `ReadableStream` before its
   * end. A socket is always followed. Default `false`.
   */
  follow?: boolean;
  /** Holds the data still. It catches up when this is `false` again. */
  paused?: boolean;
}

/** A TanStack Query result whose `data` is the source, and more. */
export type SourceQuery = UseQueryResult<Source, GraticuleError> & {
  /** How far the opening has come. */
  progress: Progress | undefined;
  frameCount: number;
  /** Why following has stalled. The data is kept meanwhile, and the hook goes on trying. */
  followError: GraticuleError | undefined;
};

const REOPEN_INTERVAL_MS = 1000;

/** A file that is missing or empty may be one that a logger has yet to write. */
function mayYetOpen(error: GraticuleError | null): boolean {
  return error?.code === 'empty-file' || error?.code === 'read-failed';
}

/** A stream cannot be opened twice, so it is closed with its query, and not by an effect. */
function closeWithQuery(client: QueryClient, queryKey: readonly unknown[], source: Source): void {
  const cache = client.getQueryCache();
  const query = cache.find({ queryKey, exact: true });
  if (!query) return source.close();
  const stop = cache.subscribe((event) => {
    if (event.type !== 'removed' || event.query !== query) return;
    stop();
    source.close();
  });
}

/** Opens a file, a folder, a URL or a stream, and renders again as it loads and as it grows. */
export function useSource(
  input: SourceInput | StreamInput | null | undefined,
  { follow = false, paused, interval, ...options }: UseSourceOptions = {},
): SourceQuery {
  const client = useAnyQueryClient();
  const key = fingerprint([input, options]);
  const queryKey = ['graticule', 'source', key];
  const progressKey = ['graticule', 'source progress', key];

  async function open(from: SourceInput | StreamInput, signal: AbortSignal): Promise<Source> {
    if (interval !== undefined) checkPositive('useSource', 'interval', interval);
    // StrictMode cancels a first attempt at once; a stream must not be spent on that one.
    await Promise.resolve();
    const onProgress = (progress: Progress): void =>
      void client.setQueryData(progressKey, progress);
    const source = await (follow && from instanceof ReadableStream
      ? openStream(from, { ...options, signal })
      : openSource(from as SourceInput, { ...options, signal, onProgress }));
    if (source.format === 'stream') closeWithQuery(client, queryKey, source);
    return source;
  }

  const { data: progress } = useQuery<Progress>(
    { ...LOCAL_QUERY, queryKey: progressKey, queryFn: skipToken },
    client,
  );
  const isGiven = input !== undefined && input !== null;
  const query = useQuery<Source, GraticuleError>(
    {
      ...LOCAL_QUERY,
      queryKey,
      queryFn: isGiven ? ({ signal }) => open(input, signal) : skipToken,
      placeholderData: undefined,
      refetchInterval: ({ state }) => follow && mayYetOpen(state.error) && REOPEN_INTERVAL_MS,
    },
    client,
  );

  const source = query.data;
  useEffect(() => (follow ? source?.follow({ interval }) : undefined), [source, follow, interval]);
  useEffect(() => {
    if (!paused) return undefined;
    source?.pause();
    return () => source?.resume();
  }, [source, paused]);
  const frameCount = useSubscription(source, () => source?.frameCount ?? 0);
  const followError = useSubscription(source, () => source?.error);
  useSubscription(source, () => source?.version);
  return { ...query, progress, frameCount, followError };
}
