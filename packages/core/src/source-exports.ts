export { type ContourBand, contourBands } from './contour/bands';
export { type Contour, contours } from './contour/contours';
export { type ContourLevels, contourLevels, type SpacedLevels } from './contour/levels';
export type {
  ByteRequest,
  ByteSource,
  ByteStream,
  SourceLocation,
} from './sources/bytes/byte-source';
export type { FileView } from './sources/bytes/file-view';
export type { Progress, ReadControls } from './sources/bytes/pump';
export type { Attributes, Field, FieldKind, FieldReader, SampleRequest } from './sources/field';
export { defineFormat, type FileContents, type Format, type OpenContext } from './sources/format';
export type { FrameRange } from './sources/frame-range';
export type { Binding, BindingDescription } from './sources/live/binding';
export type { FieldRange } from './sources/live/mirrors';
export type { MatrixRange } from './sources/matrix-range';
export { openSource, type SourceInput } from './sources/open-source';
export type { BindOptions, FollowOptions, Source, SourceDescription } from './sources/source';
export type { SourceOptions, SourceSettings } from './sources/source-options';
export type { StreamInput } from './sources/stream/connection';
export { openStream } from './sources/stream/open-stream';
export type { Dialect } from './sources/text/dialect';
export { readTable, type ReadTableOptions } from './sources/text/read-table';
export type { Table, TableColumn } from './sources/text/table';
export type { ReadWarning } from './sources/text/warnings';
export { writeTable, type WriteTableOptions } from './sources/text/write-table';
