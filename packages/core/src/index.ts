export { checkChoice, checkOptionNames, checkPositive } from './errors/check';
export { type ErrorCode, GraticuleError } from './errors/graticule-error';

export {
  Column,
  type ColumnKind,
  type ColumnOptions,
  type ReplaceOptions,
  type Values,
} from './arrays/column';
export { linspace } from './arrays/generators';
export { type Align, type Pairing, pairRows } from './arrays/pair-rows';
export { type Extremes, extremes } from './arrays/pyramid';
export { resample } from './arrays/resample';
export { type SortOrder, sortOrder } from './arrays/sort-order';

export { fit, type FitOptions, type FitResult } from './fit/fit';
export type { Model } from './fit/model';
export { polynomial } from './fit/polynomial';
export type { Predict } from './fit/predict';

export {
  spectrum,
  type SpectrumOptions,
  type SpectrumOutput,
  type SpectrumResult,
} from './signal/spectrum';
export type { WindowName } from './signal/windows';

export type { ByteSource, ByteStream } from './sources/bytes/byte-source';
export type { Progress } from './sources/bytes/pump';
export type { Field } from './sources/format-reader';
export type { FrameRange } from './sources/frame-range';
export { openSource, type SourceInput, type SourceOptions } from './sources/open-source';
export type { FollowOptions, Source } from './sources/source';
export type { Dialect } from './sources/text/dialect';
export { readTable, type ReadTableOptions } from './sources/text/read-table';
export type { Table, TableColumn } from './sources/text/table';
export type { ReadWarning } from './sources/text/warnings';

export { fitPlugin } from './plugins/built-in/fit-plugin';
export { builtInPlugins } from './plugins/built-in/list';
export { spectrumPlugin } from './plugins/built-in/spectrum-plugin';
export type {
  InputDeclaration,
  InputDeclarations,
  OutputDeclaration,
  PluginInputs,
} from './plugins/declaration';
export { definePlugin, type Plugin, type PluginDefinition } from './plugins/define-plugin';
export { type RunOptions, runPlugin } from './plugins/run-plugin';

export type { Derived } from './store/derived';
export { createStore, type Store, type StoreOptions } from './store/store';
