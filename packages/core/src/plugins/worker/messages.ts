import type { ErrorCode } from '../../errors/graticule-error';

export interface JobRequest {
  plugin: string;
  /** As `compute` takes them, but with each model and filter as its `{ name, options }`. */
  inputs: Record<string, unknown>;
}

export type JobReply =
  | { computed: unknown }
  | { error: { code: ErrorCode; message: string; position: number | undefined } };

/** The buffers of the typed arrays among these values, which can be handed over without a copy. */
export function buffersOf(values: readonly unknown[]): ArrayBuffer[] {
  const views = values.filter((value) => ArrayBuffer.isView(value));
  return [...new Set(views.map((view) => view.buffer as ArrayBuffer))];
}
