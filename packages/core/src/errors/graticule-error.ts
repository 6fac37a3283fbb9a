/** What went wrong, for programs. A code keeps its meaning; a message may be reworded. */
export type ErrorCode =
  | 'invalid-option'
  | 'invalid-data'
  | 'invalid-formula'
  | 'no-derivative'
  | 'out-of-range'
  | 'in-use'
  | 'cycle'
  | 'send-failed'
  | 'length-mismatch'
  | 'not-enough-data'
  | 'unknown-name'
  | 'duplicate-name'
  | 'limit-exceeded'
  | 'empty-file'
  | 'unsupported-format'
  | 'corrupt-file'
  | 'read-failed'
  | 'forbidden-path'
  | 'plugin-failed'
  | 'layer-failed'
  | 'missing-parent'
  | 'export-failed';

/** Every failure in Graticule. The message gives the value, what was expected, and the way out. */
export class GraticuleError extends Error {
  override readonly name = 'GraticuleError';
  /** The kind of failure. Unlike the message, it stays the same from release to release. */
  readonly code: ErrorCode;
  /** For an error in a formula, the index in its text. */
  readonly position: number | undefined;

  constructor(code: ErrorCode, message: string, options?: { cause?: unknown; position?: number }) {
    super(message, options);
    this.code = code;
    this.position = options?.position;
  }

  /** Returns `cause` if it is a `GraticuleError`, or else wraps it as `context: its message`. */
  static from(cause: unknown, code: ErrorCode, context: string): GraticuleError {
    if (cause instanceof GraticuleError) return cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    return new GraticuleError(code, `${context}: ${reason}`, { cause });
  }
}
