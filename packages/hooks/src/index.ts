'use client';

export type { DataInput } from './data-input';
export {
  StoreProvider,
  type StoreProviderProps,
  useOptionalStore,
  useStore,
} from './store-provider';
export { type ColumnState, useColumn } from './use-column';
export { type ColumnRef, useColumnRef } from './use-column-ref';
export { useFit, type UseFitOptions } from './use-fit';
export { type MatrixState, useMatrix } from './use-matrix';
export { type PluginQuery, usePlugin, type UsePluginOptions } from './use-plugin';
export { type ScalarState, useScalar } from './use-scalar';
export { type SourceQuery, useSource, type UseSourceOptions } from './use-source';
export { useSpectrum, type UseSpectrumOptions } from './use-spectrum';

export type { RemoteCurve } from './remote/remote-curve';
export type { RemoteScale } from './remote/tiles';
export { useClickHouse } from './remote/use-clickhouse';
export { type RemoteFollowOptions, useRemoteCurve } from './remote/use-remote-curve';
export {
  useRemoteBoxStats,
  type UseRemoteBoxStatsOptions,
  useRemoteHistogram,
  type UseRemoteHistogramOptions,
} from './remote/use-remote-statistics';
