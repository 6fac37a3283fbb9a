import type { Column } from '../arrays/column';
import type { FrameRange } from './frame-range';
import type { ReadWarning } from './text/warnings';

/** Something that can be read from a source. */
export interface Field {
  name: string;
  kind: 'vector';
  unit: string | undefined;
  samplesPerFrame: number;
  /** The frames in which this field's ranges count. */
  frameCount: number;
}

/** What one file format does for a `Source`, which adds the following and the subscribers. */
export interface FormatReader {
  readonly frameCount: number;
  readonly fields: readonly Field[];
  readonly header: readonly string[];
  readonly warnings: readonly ReadWarning[];
  readVector(name: string, range: FrameRange): Promise<Float64Array>;
  column(name: string): Column;
  /** Catches up with the file, and says whether it had changed. Calls never overlap. */
  refresh(signal?: AbortSignal): Promise<boolean>;
}
